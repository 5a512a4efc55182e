using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Editing;

/// <summary>Tells which point of the line each waypoint goes with.</summary>
internal static class WaypointPlaces
{
    /// <summary>A fraction of a second's work. Past it, only every so many points of the line are looked at.</summary>
    private const long MaxComparisons = 50_000_000;

    /// <summary>Each waypoint with its point's index; null where it names a point of a side route, or the line has no positions.</summary>
    public static List<(Waypoint Waypoint, int? Index)> Of(Activity activity)
    {
        if (activity.Waypoints.Count == 0)
        {
            return [];
        }

        var samples = activity.MeasuredSamples();
        var stride = (int)((long)samples.Count * activity.Waypoints.Count / MaxComparisons) + 1;
        int[] indexes = [.. Enumerable.Range(0, samples.Count).Where(i => i % stride == 0 && samples.Latitude.Has(i))];
        var line = Array.ConvertAll(indexes, i => SpacePoint.Of(samples.PositionAt(i)!.Value));
        var onSideRoutes = Points.SideRoutes(activity).SelectMany(route => route.Samples.Positions).ToHashSet();
        var clock = Clock.Of(samples, default);
        return [.. activity.Waypoints.Select(waypoint => (waypoint, IndexOf(waypoint)))];

        int? IndexOf(Waypoint waypoint) =>
            line.Length == 0 || (waypoint.Kind == WaypointKind.NamedPoint && onSideRoutes.Contains(waypoint.Position))
                ? null
                : ByTime(waypoint, clock) ?? indexes[Nearest(line, SpacePoint.Of(waypoint.Position))];
    }

    /// <summary>Where a route passes a place twice, only its time tells which pass a cue is for.</summary>
    private static int? ByTime(Waypoint waypoint, Clock? clock) =>
        waypoint is { Kind: not WaypointKind.Waypoint, Time: { } time } && clock is not null
        && UnixTime.ToSeconds(time) - clock.Start is var seconds and > 0 && seconds <= clock.Elapsed.Values[^1]
            ? Series.Nearest(Series.PlaceOf(clock.Elapsed.Values, seconds))
            : null;

    private static int Nearest(SpacePoint[] line, SpacePoint place)
    {
        var (nearest, least) = (0, double.PositiveInfinity);
        for (var i = 0; i < line.Length; i++)
        {
            var meters = place.MetersTo(line[i], line[i]);
            (nearest, least) = meters < least ? (i, meters) : (nearest, least);
        }

        return nearest;
    }
}
