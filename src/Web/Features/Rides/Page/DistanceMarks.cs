using RouteViewer.Core.Analysis;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>Where a ride reaches each round distance, for the numbered markers on its map.</summary>
/// <param name="Every">The kilometres or miles from one mark to the next.</param>
/// <param name="Positions">Latitude and longitude of each mark from the first on; null where the ride had no fix.</param>
internal sealed record DistanceMarks(int Every, IReadOnlyList<double[]?> Positions)
{
    /// <summary>A longer ride has marks ten or a hundred times as far apart, to keep its page small.</summary>
    private const int MaxMarks = 400;

    public static DistanceMarks Of(Profile ride, Units units)
    {
        var length = ride.Distance.HasValues ? ride.Distance[ride.Count - 1] / units.DistanceMeters : 0;
        var every = 1;
        while (length / every > MaxMarks)
        {
            every *= 10;
        }

        return new(every, [.. Enumerable.Range(1, (int)(length / every)).Select(mark => At(ride, units.DistanceMeters * every * mark))]);
    }

    /// <summary>A plan's points may lie far apart, so a mark is placed between the two around it.</summary>
    private static double[]? At(Profile ride, double meters)
    {
        var nearest = ride.IndexAtMeters(meters);
        var other = Math.Clamp(nearest + Math.Sign(meters - ride.Distance[nearest]), 0, ride.Count - 1);
        if (ride.Samples.PositionAt(nearest) is not var (latitude, longitude))
        {
            return null;
        }

        if (ride.Samples.PositionAt(other) is { } next && !ride.Samples.StartsSegment(Math.Max(nearest, other)) && other != nearest)
        {
            var share = (meters - ride.Distance[nearest]) / (ride.Distance[other] - ride.Distance[nearest]);
            share = double.IsFinite(share) ? share : 0;
            latitude += share * (next.Latitude - latitude);
            longitude += share * Math.IEEERemainder(next.Longitude - longitude, 360);
        }

        return [Math.Round(latitude, 5), Math.Round(longitude, 5)];
    }
}
