using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The ground under a ride, as far as its heights tell.</summary>
/// <param name="Ascent">A running total, as is <paramref name="Descent"/>.</param>
/// <param name="Rise">A running total of the change in height within segments.</param>
internal sealed record Terrain(Column Elevation, Column Grade, Column Ascent, Column Descent, Column Rise)
{
    private const double ReachMeters = 20;
    private const double SwingMeters = 1;
    private const double GradeReachMeters = 40;

    public static Terrain Of(Samples samples, Column distance)
    {
        if (!samples.Elevation.HasValues)
        {
            return new Terrain(default, default, default, default, default);
        }

        var heights = samples.Elevation.Values.ToArray();
        foreach (var (start, end) in samples.Segments)
        {
            Series.Bridge(heights.AsSpan(start..end), distance.Slice(start, end));
        }

        var grade = Series.Missing(samples.Count);
        var (ascent, descent, rise) = (new double[samples.Count], new double[samples.Count], new double[samples.Count]);
        foreach (var (start, end) in Series.Runs(heights, samples).ToList())
        {
            var run = heights.AsSpan(start..end);
            if (distance.HasValues)
            {
                Smoothing.Mean(distance.Slice(start, end), run, ReachMeters).CopyTo(run);
                Smoothing.Slope(distance.Slice(start, end), run, GradeReachMeters).CopyTo(grade, start);
            }

            var level = Swings.Flatten(run, SwingMeters);
            for (var i = start + 1; i < end; i++)
            {
                var change = level[i - start] - level[i - start - 1];
                (ascent[i], descent[i], rise[i]) = (Math.Max(0, change), Math.Max(0, -change), heights[i] - heights[i - 1]);
            }
        }

        for (var i = 0; i < grade.Length; i++)
        {
            grade[i] *= 100;
        }

        return new Terrain(new Column(heights), new Column(grade), Sum(ascent), Sum(descent), Sum(rise));
    }

    private static Column Sum(double[] steps)
    {
        for (var i = 1; i < steps.Length; i++)
        {
            steps[i] += steps[i - 1];
        }

        return new Column(steps);
    }
}
