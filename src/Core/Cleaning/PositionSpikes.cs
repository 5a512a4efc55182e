using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>
/// Takes the position from fixes that leap off the route and back. Speed alone proves nothing, because a car, a train or a descent
/// is fast too: a leap must be far faster than the ride around it, and must lead nowhere.
/// </summary>
internal sealed class PositionSpikes
{
    /// <summary>Less than this is the ordinary scatter of GPS among buildings.</summary>
    private const double MinLeapMeters = 50;

    /// <summary>A rider can reach this from rest between two sparse fixes.</summary>
    private const double MinLeapMetersPerSecond = 20;

    private const double LeapOverUsualSpeed = 3;

    /// <summary>The usual speed is the median of this many steps to either side.</summary>
    private const int UsualSteps = 10;

    /// <summary>A receiver finds its way back within this many fixes.</summary>
    private const int MaxSpikeFixes = 30;

    /// <summary>More fixes in a row without times were drawn in by hand, and have no speed to judge.</summary>
    private const int MaxUntimedFixes = 3;

    /// <summary>Faster than any train. With no leap back to prove it wrong, a leap must be this fast and this long.</summary>
    private const double ImpossibleMetersPerSecond = 150;

    private const double MinOneWayMeters = 500;

    /// <summary>
    /// A receiver's first and last few fixes are its worst, so there less is asked: faster than any descent, and many times the ride's own
    /// speed.
    /// </summary>
    private const int EdgeFixes = 3;

    private const double MinEdgeMetersPerSecond = 40;
    private const double MinEdgeMeters = 100;
    private const double EdgeOverUsualSpeed = 5;

    /// <summary>Where more than this share of the steps are that fast, the file is a flight or its times are made up.</summary>
    private const double MaxImpossibleShare = 0.05;

    private readonly Samples samples;
    private readonly List<int> fixes = [];

    /// <summary>The time of each fix.</summary>
    private readonly List<double> times = [];

    /// <summary>The speed into each fix from the one before it.</summary>
    private readonly double[] speeds;

    private PositionSpikes(Samples samples, int start, int end)
    {
        this.samples = samples;
        CollectFixes(SampleHelpers.With(samples.Latitude, start, end));
        speeds = new double[fixes.Count];
        for (var k = 1; k < speeds.Length; k++)
        {
            speeds[k] = Speed(k - 1, k);
        }
    }

    public static Samples Remove(Samples samples, RepairLog log)
    {
        List<int> spikes = [],
            jumps = [];
        foreach (var (start, end) in samples.Segments)
        {
            new PositionSpikes(samples, start, end).Find(spikes, jumps);
        }

        log.Add(Repair.PositionSpikes, spikes.Count);
        log.Add(Repair.PositionJumps, jumps.Count);
        samples = SampleHelpers.Clear(samples, spikes, Channel.Latitude, Channel.Longitude);
        return jumps.Count == 0 ? samples : samples.WithSegmentStarts([.. samples.SegmentStarts, .. jumps]);
    }

    /// <summary>A garbled fix has often lost its time too, so a few without one are spaced evenly between their neighbours.</summary>
    private void CollectFixes(List<int> rows)
    {
        (fixes.Capacity, times.Capacity) = (rows.Count, rows.Count);
        var untimed = 0;
        for (var k = 0; k < rows.Count; k++)
        {
            if (samples.Time.At(rows[k]) is not { } time)
            {
                untimed++;
                continue;
            }

            for (var back = times.Count > 0 && untimed <= MaxUntimedFixes ? untimed : 0; back > 0; back--)
            {
                fixes.Add(rows[k - back]);
                times.Add(double.Lerp(times[^1], time, 1.0 / (back + 1)));
            }

            fixes.Add(rows[k]);
            times.Add(time);
            untimed = 0;
        }
    }

    private void Find(List<int> spikes, List<int> jumps)
    {
        List<int> oneWay = [];
        for (var k = 1; k < fixes.Count; k++)
        {
            if (speeds[k] <= MinLeapMetersPerSecond || Meters(k - 1, k) <= MinLeapMeters)
            {
                continue;
            }

            var limit = Math.Max(MinLeapMetersPerSecond, LeapOverUsualSpeed * UsualSpeed(k));
            if (speeds[k] > limit && FindReturn(k, limit) is { } back)
            {
                spikes.AddRange(fixes[k..back]);
                k = back;
            }
            else if (speeds[k] > limit && (IsImpossible(k) || IsStrayEnd(k)))
            {
                oneWay.Add(k);
            }
        }

        if (oneWay.Count <= Math.Max(2, fixes.Count * MaxImpossibleShare))
        {
            Settle(oneWay, spikes, jumps);
        }
    }

    /// <summary>Decides for each leap with no way back whether the fixes on one side of it are wrong.</summary>
    private void Settle(List<int> oneWay, List<int> spikes, List<int> jumps)
    {
        var (head, tail) = (0, fixes.Count);
        foreach (var k in oneWay)
        {
            // A receiver starts where it was last switched off. Elsewhere both sides are real, and only the way between is not.
            var (before, after) = (k, fixes.Count - k);
            if (before < after && (before <= EdgeFixes || (k == oneWay[0] && (before <= MaxSpikeFixes || FrozenSince(k - 1) == 0))))
            {
                head = k;
            }
            else if (after < before && (after <= EdgeFixes || (k == oneWay[^1] && after <= MaxSpikeFixes)))
            {
                tail = Math.Min(tail, k);
            }
            else
            {
                jumps.Add(fixes[k]);
            }
        }

        spikes.AddRange([.. fixes[..head], .. fixes[tail..]]);
    }

    /// <summary>The first fix that is back on the route after the leap into <paramref name="k"/>.</summary>
    private int? FindReturn(int k, double limit)
    {
        for (var back = k + 1; back < fixes.Count && back - k <= MaxSpikeFixes; back++)
        {
            if (speeds[back] > limit && Speed(k - 1, back) <= limit && 2 * Meters(k - 1, back) < Meters(k - 1, k) + Meters(back - 1, back))
            {
                return back;
            }
        }

        return null;
    }

    /// <summary>In a tunnel a receiver repeats its last fix and then catches up, so the time counts from when the position froze.</summary>
    private bool IsImpossible(int k) => Meters(k - 1, k) > MinOneWayMeters && Speed(FrozenSince(k - 1), k) > ImpossibleMetersPerSecond;

    private bool IsStrayEnd(int k) =>
        Math.Min(k, fixes.Count - k) <= EdgeFixes
        && fixes.Count > 2 * UsualSteps
        && times[k] > times[k - 1]
        && Meters(k - 1, k) > MinEdgeMeters
        && Speed(FrozenSince(k - 1), k) > Math.Max(MinEdgeMetersPerSecond, EdgeOverUsualSpeed * UsualSpeed(k));

    private int FrozenSince(int k)
    {
        while (k > 0 && speeds[k] == 0)
        {
            k--;
        }

        return k;
    }

    private double UsualSpeed(int k)
    {
        var near = speeds.AsSpan(Math.Max(1, k - UsualSteps)..Math.Min(speeds.Length, k + UsualSteps + 1));
        Span<double> sorted = stackalloc double[near.Length];
        near.CopyTo(sorted);
        sorted.Sort();
        return sorted[(sorted.Length - 1) / 2];
    }

    private double Meters(int from, int to) => SampleHelpers.Meters(samples, fixes[from], fixes[to]);

    /// <summary>Most files count whole seconds, so two fixes with the same time may be a second apart.</summary>
    private double Speed(int from, int to) => Meters(from, to) / Math.Max(1, times[to] - times[from]);
}
