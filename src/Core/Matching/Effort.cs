using RouteViewer.Core.Analysis;

namespace RouteViewer.Core.Matching;

/// <summary>One pass of a segment in a recording.</summary>
/// <param name="FromMeters">Along the ride, as is <paramref name="ToMeters"/>.</param>
/// <param name="Seconds">From the segment's start to its end, stops included.</param>
/// <param name="Totals">Of the part of the recording that lies on the segment.</param>
public sealed record Effort(double FromMeters, double ToMeters, double Seconds, Totals Totals)
{
    /// <summary>The passes that keep to the segment from end to end, under the rider's own power. They do not overlap.</summary>
    public static IReadOnlyList<Effort> In(Profile ride, RouteShape segment) =>
        !ride.Elapsed.HasValues || !ride.Distance.HasValues
            ? []
            :
            [
                .. new SegmentPasses(ride, segment.Grid)
                    .Find()
                    .Where(pass => !ride.InVehicle.Any(journey => journey.From < pass.To && journey.To > pass.From))
                    .Select(pass => Of(ride, pass.From, pass.To, pass.MissedMeters))
                    .Where(effort => effort.Totals.ElapsedSeconds > 0 && effort.ToMeters > effort.FromMeters),
            ];

    /// <summary>What a pass missed at the ends, by a pause or by turning early, is added at its mean moving speed.</summary>
    private static Effort Of(Profile ride, double from, double to, double missedMeters)
    {
        var (fromMeters, toMeters) = (Series.At(ride.Distance.Values, from), Series.At(ride.Distance.Values, to));
        var totals = ride.Measure(from, to);
        var missedSeconds = missedMeters * (totals.MovingSeconds ?? 0) / (toMeters - fromMeters);
        return new Effort(fromMeters, toMeters, (totals.ElapsedSeconds ?? 0) + missedSeconds, totals);
    }
}
