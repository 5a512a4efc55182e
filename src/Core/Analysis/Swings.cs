namespace RouteViewer.Core.Analysis;

/// <summary>Tells hills from wobbles: a peak or a trough counts once the height has swung back from it far enough.</summary>
internal static class Swings
{
    /// <summary>The indexes of both ends and of the peaks and troughs between them, which alternate.</summary>
    public static List<int> TurningPoints(ReadOnlySpan<double> heights, double swingMeters)
    {
        var turns = new List<int> { 0 };
        var (highest, lowest, direction) = (0, 0, 0);
        for (var i = 1; i < heights.Length; i++)
        {
            highest = heights[i] > heights[highest] ? i : highest;
            lowest = heights[i] < heights[lowest] ? i : lowest;
            if (direction >= 0 && heights[highest] - heights[i] > swingMeters)
            {
                Add(highest);
                (direction, lowest) = (-1, i);
            }
            else if (direction <= 0 && heights[i] - heights[lowest] > swingMeters)
            {
                Add(lowest);
                (direction, highest) = (1, i);
            }
        }

        Add(
            direction > 0 ? highest
            : direction < 0 ? lowest
            : 0
        );
        Add(heights.Length - 1);
        return turns;

        void Add(int index)
        {
            if (index > turns[^1])
            {
                turns.Add(index);
            }
        }
    }

    /// <summary>The heights without their wobbles: from one turning point to the next they only rise, or only fall.</summary>
    public static double[] Flatten(ReadOnlySpan<double> heights, double swingMeters)
    {
        var level = heights.ToArray();
        var turns = TurningPoints(heights, swingMeters);
        for (var turn = 1; turn < turns.Count; turn++)
        {
            var goal = heights[turns[turn]];
            for (var i = turns[turn - 1] + 1; i < turns[turn]; i++)
            {
                level[i] = Series.Median(level[i - 1], heights[i], goal);
            }
        }

        return level;
    }
}
