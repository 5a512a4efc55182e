using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Tours;

/// <param name="ActivityIds">The days that this viewer gets, in order.</param>
internal sealed record TourJson(
    string Id,
    string Url,
    string Name,
    string? Description,
    Visibility Visibility,
    IReadOnlyList<string> ActivityIds,
    TourStatsJson Stats
)
{
    public static TourJson Of(VisibleTour tour, Links links) =>
        new(
            tour.Id,
            $"{links.Root}/t/{tour.Id}",
            tour.Name,
            tour.Description,
            tour.Visibility,
            [.. tour.Days.Select(day => day.Ride.Id)],
            new TourStatsJson(tour.Totals.DistanceMeters ?? 0, tour.Totals.MovingSeconds ?? 0, tour.Totals.ElevationGainMeters ?? 0)
        );
}

internal sealed class TourStatsJson(double distance, double moving, double gain)
{
    public double DistanceMeters { get; } = StatsJson.Round(distance) ?? 0;
    public double MovingSeconds { get; } = StatsJson.Round(moving) ?? 0;
    public double ElevationGainMeters { get; } = StatsJson.Round(gain) ?? 0;
}

internal sealed record TourListJson(IReadOnlyList<TourJson> Items);
