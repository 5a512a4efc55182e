using System.Buffers;

namespace RouteViewer.Core.Analysis;

/// <summary>Smooths heights as much as their own noise calls for: a clean barometer hardly at all, a GPS height a great deal.</summary>
/// <param name="ReachMeters">How far along the way each of the two averaging passes reaches.</param>
internal readonly record struct HeightFilter(double ReachMeters)
{
    /// <summary>Enough to round off a barometer's steps of 20 cm.</summary>
    private const double LeastReachMeters = 5;

    /// <summary>Any further and real hills would go.</summary>
    private const double GreatestReachMeters = 320;

    /// <summary>Real ground turns from up to down only a few times a kilometre. Heights with more wobble than this are noisy.</summary>
    private const double WobbleMetersPerKilometer = 4;

    /// <summary>One rise or fall adds at most this to the wobble, so that many small turns outweigh a few large ones.</summary>
    private const double WobbleCapMeters = 3;

    /// <summary>A rise or fall of more than this is a hill and no wobble, however often it is repeated.</summary>
    private const double HillMeters = 10;

    /// <summary>Barometric devices ignore swings of two or three metres.</summary>
    private const double LeastSwingMeters = 2.5;

    /// <summary>Noisy heights also wander slowly, which averaging leaves in. So the swing grows with the reach.</summary>
    private const double SwingPerReach = 0.04;

    /// <summary>How far the smoothed height must turn back for a peak or a trough to count.</summary>
    public double SwingMeters => LeastSwingMeters + (SwingPerReach * ReachMeters);

    /// <summary>The gentlest filter that calms the heights of all the runs together.</summary>
    public static HeightFilter For(double[] axis, double[] heights, IReadOnlyList<(int Start, int End)> runs)
    {
        // The extra kilometre lets a very short track have a bump or two.
        var allowed = WobbleMetersPerKilometer * (1 + (runs.Sum(run => axis[run.End - 1] - axis[run.Start]) / 1000));
        var before = double.NaN;
        var trial = new double[heights.Length];
        for (var reach = LeastReachMeters; reach <= GreatestReachMeters; reach *= 2)
        {
            var filter = new HeightFilter(reach);
            var wobble = 0.0;
            heights.CopyTo(trial, 0);
            foreach (var (start, end) in runs)
            {
                filter.Apply(axis.AsSpan(start..end), trial.AsSpan(start..end));
                wobble += Wobble(trial.AsSpan(start..end));
            }

            if (wobble <= allowed)
            {
                // Between two reaches, so that a small change in the heights makes a small change in the ascent.
                return double.IsNaN(before) ? filter : new HeightFilter(reach / Math.Pow(2, (allowed - wobble) / (before - wobble)));
            }

            before = wobble;
        }

        return new HeightFilter(GreatestReachMeters);
    }

    /// <summary>Smooths one run in place.</summary>
    public void Apply(ReadOnlySpan<double> axis, Span<double> heights)
    {
        var once = ArrayPool<double>.Shared.Rent(heights.Length);
        Smoothing.Mean(axis, heights, ReachMeters, once);
        Smoothing.Mean(axis, once.AsSpan(0, heights.Length), ReachMeters, heights);
        ArrayPool<double>.Shared.Return(once);
    }

    private static double Wobble(ReadOnlySpan<double> heights)
    {
        var (sum, leg) = (0.0, 0.0);
        for (var i = 1; i < heights.Length; i++)
        {
            var change = heights[i] - heights[i - 1];
            if (change * leg < 0)
            {
                sum += Math.Abs(leg) > HillMeters ? 0 : Math.Min(Math.Abs(leg), WobbleCapMeters);
                leg = 0;
            }

            leg += change;
        }

        // Half of the legs go up.
        return sum / 2;
    }
}
