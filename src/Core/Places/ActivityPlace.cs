using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Places;

/// <summary>Where an activity took place, going by its start.</summary>
public static class ActivityPlace
{
    /// <summary>The first position of the line, else the first waypoint. Null for a virtual activity, which took place nowhere.</summary>
    public static Position? StartOf(Activity activity) =>
        activity.Variant == ActivityVariant.Virtual
            ? null
            : activity
                .MeasuredTracks.SelectMany(track => track.Samples.Positions)
                .Concat(activity.Waypoints.Select(waypoint => waypoint.Position))
                .Select(position => (Position?)position)
                .FirstOrDefault();

    public static Town? TownOf(Activity activity) => StartOf(activity) is { } start ? Gazetteer.TownAt(start) : null;

    /// <summary>The place near a climb's top, if there is one.</summary>
    public static string? NameOf(Climb climb, Profile ride) =>
        ride.Activity.Variant != ActivityVariant.Virtual && ride.Samples.PositionAt(climb.To) is { } top
            ? Gazetteer.SpotAt(top)?.Name
            : null;

    public static string? TimeZoneOf(Activity activity) => StartOf(activity) is { } start ? TimeZones.At(start) : null;
}
