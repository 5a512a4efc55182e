using RouteViewer.Core.Analysis;

namespace RouteViewer.Core.Matching;

/// <summary>One pass of a segment in a recording.</summary>
/// <param name="FromMeters">Along the ride, as is <paramref name="ToMeters"/>.</param>
/// <param name="Totals">From the crossing of the segment's start to that of its end.</param>
public sealed record Effort(double FromMeters, double ToMeters, Totals Totals)
{
    /// <summary>The passes that keep to the segment from end to end, under the rider's own power. They do not overlap.</summary>
    public static IReadOnlyList<Effort> In(Profile ride, RouteShape segment) =>
        !ride.Elapsed.HasValues || !ride.Distance.HasValues
            ? []
            :
            [
                .. new SegmentPasses(ride, segment)
                    .Find()
                    .Where(pass => !ride.InVehicle.Any(journey => journey.From < pass.To && journey.To > pass.From))
                    .Select(pass => new Effort(
                        Series.At(ride.Distance.Values, pass.From),
                        Series.At(ride.Distance.Values, pass.To),
                        ride.Measure(pass.From, pass.To)
                    ))
                    .Where(effort => effort.Totals.ElapsedSeconds > 0),
            ];
}
