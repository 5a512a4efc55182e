using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Rides;

internal sealed record ActivityJson(
    string Id,
    string Url,
    string Name,
    TextSource NameSource,
    string? Description,
    string? Author,
    IReadOnlyList<string> Tags,
    string Sport,
    ActivityKind Kind,
    Visibility Visibility,
    string? LineColor,
    DateTime? StartTime,
    DateTime? EndTime,
    int PointCount,
    int WaypointCount,
    int LapCount,
    StatsJson Stats,
    MapJson? Map,
    IReadOnlyList<Notice> Notices,
    int? HideEndsMeters,
    bool? HideHeartRate,
    bool? HidePower
)
{
    public static ActivityJson Of(ActivityDetails a, Links links) =>
        new(
            a.Id,
            links.Activity(a.Id),
            a.Name,
            a.NameSource,
            a.Description,
            a.Author,
            a.Tags,
            a.Sport,
            a.Kind,
            a.Visibility,
            a.LineColor,
            a.Summary.Totals.StartTime?.UtcDateTime,
            a.Summary.Totals.EndTime?.UtcDateTime,
            a.Summary.PointCount,
            a.Summary.WaypointCount,
            a.Summary.LapCount,
            new StatsJson(a.Summary.Totals),
            MapJson.Of(a.Summary.Map),
            a.Summary.Notices,
            a.Hiding?.EndsMeters,
            a.Hiding?.HeartRate,
            a.Hiding?.Power
        );
}

internal sealed record MapJson(Position Center, int Zoom, BoundsJson Bounds)
{
    public static MapJson? Of(MapView? view) =>
        view is { Bounds: var b } ? new(view.Center, view.Zoom, new(b.South, b.West, b.North, b.East)) : null;
}

/// <summary>West is greater than east where the route crosses the 180th meridian.</summary>
internal sealed record BoundsJson(double South, double West, double North, double East);
