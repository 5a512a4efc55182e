namespace RouteViewer.Core.Geo;

/// <summary>Drops the points that a line can do without, by the method of Douglas and Peucker.</summary>
public static class Simplification
{
    /// <summary>
    /// Laps of a track or a zigzag can make every cut take off only a few points, which is quadratic.
    /// After this many lopsided cuts, a part is cut within its middle half.
    /// </summary>
    private const int MaxLopsidedCuts = 16;

    /// <summary>Ascending indexes, with both ends, of a line that passes every dropped point within the tolerance.</summary>
    public static int[] Keep(IReadOnlyList<Position> line, double toleranceMeters)
    {
        if (line.Count == 0)
        {
            return [];
        }

        var points = line.Select(SpacePoint.Of).ToArray();
        var kept = new bool[points.Length];
        kept[0] = kept[^1] = true;
        var parts = new Stack<(int First, int Last, int LopsidedCuts)>([(0, points.Length - 1, 0)]);
        while (parts.TryPop(out var part))
        {
            var (first, last, lopsided) = part;
            var (cut, meters) = Farthest(points, first, last, margin: 1);
            if (cut < 0 || meters <= toleranceMeters)
            {
                continue;
            }

            var quarter = (last - first) / 4;
            if ((cut < first + quarter || cut > last - quarter) && ++lopsided > MaxLopsidedCuts)
            {
                (cut, _) = Farthest(points, first, last, quarter);
            }

            kept[cut] = true;
            parts.Push((first, cut, lopsided));
            parts.Push((cut, last, lopsided));
        }

        return [.. Enumerable.Range(0, kept.Length).Where(i => kept[i])];
    }

    /// <summary>The lines simplified, with the tolerance doubled until they have at most so many points between their ends.</summary>
    public static List<IReadOnlyList<Position>> Within(List<IReadOnlyList<Position>> lines, double toleranceMeters, int maxPoints)
    {
        do
        {
            lines = lines.ConvertAll<IReadOnlyList<Position>>(line => Array.ConvertAll(Keep(line, toleranceMeters), i => line[i]));
            toleranceMeters *= 2;
        } while (lines.Sum(line => line.Count - 2L) > maxPoints);
        return lines;
    }

    private static (int Index, double Meters) Farthest(SpacePoint[] points, int first, int last, int margin)
    {
        var leg = new SpaceLeg(points[first], points[last]);
        var (index, most) = (-1, 0.0);
        for (var i = first + margin; i <= last - margin; i++)
        {
            var squared = leg.SquaredMetersTo(points[i]);
            if (index < 0 || squared > most)
            {
                (index, most) = (i, squared);
            }
        }

        return (index, Math.Sqrt(most));
    }
}
