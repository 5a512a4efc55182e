using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Places;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>What the page hands to Leaflet; wwwroot/js/types.d.ts is the other side.</summary>
internal sealed record MapData(
    MapJson? View,
    IReadOnlyList<MapData.Line> Lines,
    IReadOnlyList<MapData.Marker> Waypoints,
    IReadOnlyList<ColorScale> Scales,
    IReadOnlyList<MapData.TownMarker> Towns,
    DistanceMarks Marks
)
{
    /// <summary>
    /// How far the simplified line may stray. This is finer than a receiver's accuracy, so the line looks like the recording at any zoom.
    /// </summary>
    public const double ToleranceMeters = 1;

    /// <summary>Beyond this many points the tolerance grows, to keep the page small and the map quick.</summary>
    private const int MaxPoints = 12_000;

    private const int MaxTowns = 12;
    private const double MinTownMarginDegrees = 0.03;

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
            [.. ColorScale.For(ride.Profile, units, ride.MaxHeartRate)],
            ride.Details.Summary is { Map.Bounds: var box, TimeZone: not null } ? TownsAround(box, ride.Details.Summary.Town) : [],
            DistanceMarks.Of(ride.Profile, units)
        );
    }

    /// <summary>The largest towns close to the route, and those further out that a wide or a tall map has room for.</summary>
    /// <param name="first">A town that is named whatever its size.</param>
    public static List<TownMarker> TownsAround(Bounds box, Town? first)
    {
        var size = Math.Max(box.North - box.South, MinTownMarginDegrees);
        IEnumerable<Town> Within(double margin) =>
            Gazetteer.LargestIn(
                new Bounds(
                    box.South - margin,
                    Math.IEEERemainder(box.West - (2 * margin), 360),
                    box.North + margin,
                    Math.IEEERemainder(box.East + (2 * margin), 360)
                ),
                MaxTowns
            );
        var towns = Within(size / 10).Prepend(first).Concat(Within(size)).OfType<Town>().Distinct();
        return [.. towns.Select(town => new TownMarker([town.Position.Latitude, town.Position.Longitude], town.Name))];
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

    internal sealed record TownMarker(double[] At, string Name);

    internal sealed record Marker(double[] At, string Icon, string Name, string? Description, string? Height);
}
