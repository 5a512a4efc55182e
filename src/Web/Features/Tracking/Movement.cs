using RouteViewer.Core.Geo;

namespace RouteViewer.Web.Features.Tracking;

/// <summary>Tells travel from the wandering of a phone that lies still. Fixes are in the order of their times.</summary>
internal static class Movement
{
    /// <summary>This long without a point, or without travel, ends a ride. A lunch stop is shorter.</summary>
    public const long EndingMilliseconds = 60 * 60_000;

    /// <summary>Indoors a position wanders by tens of metres.</summary>
    private const double MinMeters = 150;

    /// <summary>A position also leaps, to where a wireless network is thought to be. Travel takes at least three steps.</summary>
    private const double MaxStepShare = 0.45;

    /// <summary>Someone who is leaving comes back towards the start by no more than this.</summary>
    private const double MaxSetbackMeters = 25;

    /// <summary>Slower than a walk up a steep hill.</summary>
    private const double MinMetersPerSecond = 0.3;

    /// <summary>A start is not tried again until the phone is this far from the last one tried, or this much later.</summary>
    private const double RetryMeters = 10;
    private const long RetryMilliseconds = 60_000;

    /// <summary>An ended ride keeps this much of the standing at its end.</summary>
    private const long KeptRestMilliseconds = 10 * 60_000;
    private const double RestingShare = 0.8;

    /// <summary>The first and last time of each short stretch of travel, in order.</summary>
    public static IEnumerable<(long From, long Until)> In(IReadOnlyList<Fix> fixes)
    {
        Fix? tried = null;
        for (var start = 0; start < fixes.Count; start++)
        {
            var fix = fixes[start];
            if (tried is { } last && fix.Time - last.Time < RetryMilliseconds && Meters(last, fix) < RetryMeters)
            {
                continue;
            }

            tried = fix;
            if (EndOfTravel(fixes, start) is { } end)
            {
                yield return (fix.Time, fixes[end].Time);
                (start, tried) = (end - 1, null);
            }
        }
    }

    /// <summary>Leaves out what a phone went on reporting from the place where the ride ended.</summary>
    public static List<Fix> WithoutFinalRest(List<Fix> fixes, long movedUntil)
    {
        var kept = fixes.FindAll(fix => fix.Time <= movedUntil + KeptRestMilliseconds);
        var resting = fixes.Skip(kept.Count).Count(fix => Meters(kept[^1], fix) < MinMeters);
        return resting >= RestingShare * (fixes.Count - kept.Count) ? kept : fixes;
    }

    private static int? EndOfTravel(IReadOnlyList<Fix> fixes, int start)
    {
        double furthest = 0,
            longestStep = 0;
        for (var i = start + 1; i < fixes.Count && fixes[i].Time - fixes[i - 1].Time <= EndingMilliseconds; i++)
        {
            var (meters, seconds) = (Meters(fixes[start], fixes[i]), (fixes[i].Time - fixes[start].Time) / 1000.0);
            if (meters < furthest - MaxSetbackMeters || Math.Max(meters, MinMeters) < MinMetersPerSecond * seconds)
            {
                return null;
            }

            (furthest, longestStep) = (Math.Max(furthest, meters), Math.Max(longestStep, Meters(fixes[i - 1], fixes[i])));
            if (meters >= MinMeters && longestStep <= MaxStepShare * meters)
            {
                return i;
            }
        }

        return null;
    }

    private static double Meters(Fix from, Fix to) => Geodesic.Meters(from.Position, to.Position);
}
