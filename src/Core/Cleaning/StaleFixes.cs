using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>Takes the position from samples for which a receiver without a signal repeated its last fix.</summary>
internal sealed class StaleFixes(Samples samples, List<int> fixes)
{
    /// <summary>A receiver gives up to this many fixes from where it last was, or any number on one spot.</summary>
    private const int MaxFirstFixes = 3;
    private const double SameSpotMeters = 20;

    /// <summary>With fewer fixes, a segment does not tell what is usual for it.</summary>
    private const int MinFixes = 20;

    /// <summary>The leap from a stale start is at least this long, and this many times faster than nine steps in ten.</summary>
    private const double MinStartLeapMeters = 100;
    private const double StartLeapOverFastSpeed = 3;

    /// <summary>A first fix that is this much older than the next, and this many usual steps, is left over from another outing.</summary>
    private const double MinAgeSeconds = 2 * 3600;
    private const double MinAgeSteps = 30;

    /// <summary>Shorter freezes and leaps are evened out with the rest of the jitter.</summary>
    private const double MinFrozenSeconds = 5;
    private const double MinCatchUpMeters = 30;

    /// <summary>The speed through a tunnel is within this factor of the speed over the steps that lead into it.</summary>
    private const double TunnelSpeedFactor = 2.5;
    private const int ApproachSteps = 5;

    public static Samples Remove(Samples samples, RepairLog log)
    {
        List<int> stale = [];
        List<int> old = [];
        List<int> frozen = [];
        foreach (var (start, end) in samples.Segments)
        {
            var segment = new StaleFixes(samples, SampleHelpers.With(samples.Latitude, start, end).FindAll(samples.Time.Has));
            segment.FindStart(stale, start == 0 ? old : null);
            segment.FindFrozen(frozen);
        }

        log.Add(Repair.StaleStart, stale.Count);
        log.Add(Repair.FrozenFixes, frozen.Count);
        samples = SampleHelpers.Clear(samples, [.. stale, .. frozen], Channel.Latitude, Channel.Longitude);
        samples = SampleHelpers.Clear(samples, stale, Channel.Elevation);
        return old.Count == 0 ? samples : samples.Pick([.. Enumerable.Range(0, samples.Count).Except(old)]);
    }

    /// <param name="old">Gets the rows whose time is stale too; null where a long rest after the first fixes is possible.</param>
    private void FindStart(List<int> stale, List<int>? old)
    {
        for (var k = 1; k + MinFixes <= fixes.Count && (k <= MaxFirstFixes || Meters(0, k - 1) < SameSpotMeters); k++)
        {
            if (Meters(k - 1, k) < MinStartLeapMeters)
            {
                continue;
            }

            var seconds = Seconds(k - 1, k);
            var isOld =
                old is not null
                && k <= MaxFirstFixes
                && seconds > Math.Max(MinAgeSeconds, MinAgeSteps * Percentile(i => Seconds(i - 1, i), 0.9));
            var sinceLastMove = Meters(0, k - 1) == 0 ? Seconds(0, k) : seconds;
            var fastSpeed = Percentile(i => Meters(i - 1, i) / Math.Max(1, Seconds(i - 1, i)), 0.9);
            if (isOld || Meters(k - 1, k) > StartLeapOverFastSpeed * fastSpeed * Math.Max(1, sinceLastMove))
            {
                stale.AddRange(fixes[..k]);
                old?.AddRange(isOld ? fixes[..k] : []);
                return;
            }
        }
    }

    /// <summary>Finds the repeats of a fix that end in a leap to where the rider would be, had they kept going.</summary>
    private void FindFrozen(List<int> frozen)
    {
        var first = 0;
        for (var k = 1; k < fixes.Count; k++)
        {
            if (samples.PositionAt(fixes[k]) == samples.PositionAt(fixes[first]))
            {
                continue;
            }

            if (first >= ApproachSteps && Seconds(first, k - 1) >= MinFrozenSeconds && Meters(first, k) >= MinCatchUpMeters)
            {
                var approach = Meters(first - ApproachSteps, first) / Seconds(first - ApproachSteps, first);
                var through = Meters(first, k) / Seconds(first, k);
                var leap = Meters(first, k) / Seconds(k - 1, k);
                if (through < TunnelSpeedFactor * approach && approach < TunnelSpeedFactor * through && leap > TunnelSpeedFactor * approach)
                {
                    frozen.AddRange(fixes[(first + 1)..k]);
                }
            }

            first = k;
        }
    }

    private double Percentile(Func<int, double> ofStep, double share) =>
        Enumerable.Range(1, fixes.Count - 1).Select(ofStep).Order().ElementAt((int)(share * (fixes.Count - 1)));

    private double Meters(int from, int to) => SampleHelpers.Meters(samples, fixes[from], fixes[to]);

    private double Seconds(int from, int to) => samples.Time[fixes[to]] - samples.Time[fixes[from]];
}
