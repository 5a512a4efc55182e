using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>Chooses the samples for a chart that has room for only so many.</summary>
public static class Thinning
{
    /// <summary>
    /// At most <paramref name="maxPoints"/> ascending indexes: both ends, and the lowest and highest value of each of
    /// equally long buckets between them. A bucket with no values keeps one missing sample, so that the hole shows.
    /// </summary>
    public static int[] Keep(Column values, int from, int to, int maxPoints)
    {
        var count = to - from + 1;
        if (count <= maxPoints || count <= 0)
        {
            return [.. Enumerable.Range(from, Math.Max(0, count))];
        }

        if (maxPoints < 2)
        {
            return maxPoints == 1 ? [from] : [];
        }

        var kept = new List<int>(maxPoints) { from };
        var buckets = (maxPoints - 2) / 2;
        int Edge(int bucket) => from + 1 + (int)((long)(count - 2) * bucket / buckets);
        for (var bucket = 0; bucket < buckets; bucket++)
        {
            var (lowest, highest) = Extremes(values, Edge(bucket), Edge(bucket + 1));
            kept.Add(Math.Min(lowest, highest));
            if (lowest != highest)
            {
                kept.Add(Math.Max(lowest, highest));
            }
        }

        kept.Add(to);
        return [.. kept];
    }

    private static (int Lowest, int Highest) Extremes(Column values, int start, int end)
    {
        var (lowest, highest) = (start, start);
        for (var i = start + 1; i < end; i++)
        {
            if (values.Has(i))
            {
                lowest = values[i] >= values[lowest] ? lowest : i;
                highest = values[i] <= values[highest] ? highest : i;
            }
        }

        return (lowest, highest);
    }
}
