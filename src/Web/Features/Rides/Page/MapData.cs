using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>What the page hands to Leaflet; wwwroot/js/types.d.ts is the other side.</summary>
internal sealed record MapData(
    MapJson? View,
    IReadOnlyList<MapData.Line> Lines,
    IReadOnlyList<MapData.Marker> Waypoints,
    IReadOnlyList<ColorScale> Scales
)
{
    /// <summary>
    /// How far the simplified line may stray. This is finer than a receiver's accuracy, so the line looks like the recording at any zoom.
    /// </summary>
    public const double ToleranceMeters = 1;

    /// <summary>Beyond this many points the tolerance grows, to keep the page small and the map quick.</summary>
    private const int MaxPoints = 12_000;

    public static MapData Of(VisibleActivity ride, Units units, WaypointIcons icons)
    {
        var tracks = ride.Activity.Tracks;
        var measuresRoutes = tracks.All(track => track.IsRoute);
        var segments = Simplified([.. tracks.Select(track => track.Samples.Lines.ToList())]);
        var lines = tracks
            .Zip(segments)
            .Where(pair => pair.Second.Count > 0)
            .Select(pair => new Line(
                pair.First.Name,
                pair.First.IsRoute,
                Measured: measuresRoutes || !pair.First.IsRoute,
                ride.Details.LineColor is { } color && (measuresRoutes || !pair.First.IsRoute)
                    ? (pair.First.Style ?? new()) with
                    {
                        Color = color,
                    }
                    : pair.First.Style,
                [.. pair.Second.Select(EncodedPolyline.Encode)]
            ));
        var markers = ride.Activity.Waypoints.Select(waypoint => MarkerOf(waypoint, units, icons));
        return new MapData(
            MapJson.Of(ride.Details.Summary.Map),
            [.. lines],
            [.. markers],
            [.. ColorScale.For(ride.Profile, units, ride.MaxHeartRate)]
        );
    }

    private static Marker MarkerOf(Waypoint waypoint, Units units, WaypointIcons icons)
    {
        var (title, note) = WaypointText.Of(waypoint);
        return new Marker(
            [Math.Round(waypoint.Position.Latitude, 6), Math.Round(waypoint.Position.Longitude, 6)],
            icons.Of(waypoint),
            title,
            note,
            waypoint.ElevationMeters is { } height ? units.Height(height).ToString() : null
        );
    }

    private static List<List<Position[]>> Simplified(List<List<Position[]>> tracks)
    {
        var unavoidable = tracks.Sum(track => track.Count * 2);
        var tolerance = ToleranceMeters;
        do
        {
            tracks =
            [
                .. tracks.Select(track => track.ConvertAll(line => Array.ConvertAll(Simplification.Keep(line, tolerance), i => line[i]))),
            ];
            tolerance *= 2;
        } while (tracks.Sum(track => track.Sum(line => line.Length)) > MaxPoints + unavoidable);
        return tracks;
    }

    /// <param name="Segments">The parts of the line, as encoded polylines.</param>
    internal sealed record Line(string? Name, bool IsRoute, bool Measured, LineStyle? Style, IReadOnlyList<string> Segments);

    internal sealed record Marker(double[] At, string Icon, string Name, string? Description, string? Height);
}
