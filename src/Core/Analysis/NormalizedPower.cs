using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The steady power that would have been as hard as the real, uneven one.</summary>
internal sealed class NormalizedPower
{
    private const int WindowSeconds = 30;

    /// <summary>Readings further apart than the window say nothing of how uneven the power was.</summary>
    private const double LongestStepSeconds = WindowSeconds;

    // Running totals over the steps that have a reading, so pauses and drop-outs are cut out.
    private readonly double[] seconds;
    private readonly double[] joules;

    public NormalizedPower(Column power, Column weights)
    {
        seconds = new double[power.Values.Length];
        joules = new double[seconds.Length];
        for (var i = 1; i < seconds.Length; i++)
        {
            var step = double.IsFinite(power[i]) && weights[i] <= LongestStepSeconds ? weights[i] : 0;
            seconds[i] = seconds[i - 1] + step;
            joules[i] = joules[i - 1] + (step > 0 ? step * power[i] : 0);
        }
    }

    /// <summary>Null for less than one window of readings.</summary>
    public double? Between(double from, double to)
    {
        var start = Series.At(seconds, from);
        var windows = (int)(Series.At(seconds, to) - start) - WindowSeconds + 1;
        var first = (int)from;
        var work = joules.AsSpan(first);
        var behind = new Cursor(seconds.AsSpan(first..((int)Math.Ceiling(to) + 1)));
        var ahead = behind;
        var sum = 0.0;
        for (var i = 0; i < windows; i++)
        {
            var watts =
                (Series.At(work, ahead.Advance(start + i + WindowSeconds)) - Series.At(work, behind.Advance(start + i))) / WindowSeconds;
            sum += watts * watts * watts * watts;
        }

        return windows > 0 ? Series.Known(Math.Sqrt(Math.Sqrt(sum / windows))) : null;
    }
}
