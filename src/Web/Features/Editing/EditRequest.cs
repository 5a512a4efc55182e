using System.ComponentModel;
using System.Text.Json.Serialization;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Editing;

internal enum EditType
{
    Crop,
    Cut,
    Split,
    SplitLap,
    JoinLaps,
    Merge,
    Reverse,
    ShiftTimes,
    SetStart,
    CorrectPoint,
    DeletePoint,
    TerrainHeights,
    Undo,
    Restore,
}

/// <summary>The readings that a point can be without.</summary>
internal enum PointValue
{
    ElevationMeters = Channel.Elevation,
    HeartRate = Channel.HeartRate,
    Cadence = Channel.Cadence,
    PowerWatts = Channel.Power,
    TemperatureCelsius = Channel.Temperature,
    SpeedMetersPerSecond = Channel.Speed,
}

/// <summary>One edit, as the API and the page's forms ask for it. A misspelt end of a crop must not pass for a missing one.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
internal sealed record EditRequest
{
    public EditType? Type { get; init; }

    [Description("The revision that the edit is made from. Needed unless If-Match gives the activity's ETag.")]
    public int? Revision { get; init; }

    [Description("crop, cut: where the stretch starts. Give metres, seconds or the index of a sample; none means the ride's start.")]
    public double? FromMeters { get; init; }
    public double? FromSeconds { get; init; }
    public int? FromIndex { get; init; }

    [Description("crop, cut: where the stretch ends; none means the ride's end.")]
    public double? ToMeters { get; init; }
    public double? ToSeconds { get; init; }
    public int? ToIndex { get; init; }

    [Description("split, splitLap, correctPoint, deletePoint: the point, by metres, seconds or index.")]
    public double? AtMeters { get; init; }
    public double? AtSeconds { get; init; }
    public int? AtIndex { get; init; }

    [Description("cut: close the gap with a straight line.")]
    public bool Bridge { get; init; }

    [Description("joinLaps: the first of the two laps, from 1.")]
    public int? Lap { get; init; }

    [Description("merge: the ids or links of the other activities.")]
    public string?[]? With { get; init; }

    [Description("shiftTimes: how much later; negative for earlier.")]
    public double? Seconds { get; init; }

    [Description("setStart: the new start. correctPoint: the point's new time.")]
    public DateTimeOffset? Time { get; init; }

    [Description("correctPoint: this and the following are the new values. What is left out stays.")]
    public double? Latitude { get; init; }
    public double? Longitude { get; init; }
    public double? ElevationMeters { get; init; }
    public double? HeartRate { get; init; }
    public double? Cadence { get; init; }
    public double? PowerWatts { get; init; }
    public double? TemperatureCelsius { get; init; }
    public double? SpeedMetersPerSecond { get; init; }

    [Description("correctPoint: the readings to take away.")]
    public PointValue[]? Clear { get; init; }

    public int From(Profile profile) => IndexOf(profile, FromMeters, FromSeconds, FromIndex) ?? 0;

    public int To(Profile profile) => IndexOf(profile, ToMeters, ToSeconds, ToIndex) ?? profile.Count - 1;

    public int At(Profile profile) =>
        AtMeters < 0 || AtSeconds < 0 || AtMeters > profile.Totals.DistanceMeters + 1 || AtSeconds > profile.Totals.ElapsedSeconds + 1
            ? throw ProblemException.Invalid(Tr("That point lies outside the ride."))
            : IndexOf(profile, AtMeters, AtSeconds, AtIndex)
                ?? throw ProblemException.Invalid(Tr("Choose a point: give atMeters, atSeconds or atIndex."));

    /// <summary>The changes to a point, in the units of <see cref="Channel"/>.</summary>
    public Dictionary<Channel, double?> PointValues(string sport)
    {
        (Channel Channel, double? Value)[] given =
        [
            (Channel.Time, Time is { } time ? UnixTime.ToSeconds(time) : null),
            (Channel.Latitude, Latitude),
            (Channel.Longitude, Longitude),
            (Channel.Elevation, ElevationMeters),
            (Channel.HeartRate, HeartRate),
            (Channel.Cadence, Sports.IsOnFoot(sport) ? Cadence / 2 : Cadence),
            (Channel.Power, PowerWatts),
            (Channel.Temperature, TemperatureCelsius),
            (Channel.Speed, SpeedMetersPerSecond),
        ];
        return given.Where(change => change.Value is not null || (Clear ?? []).Contains((PointValue)change.Channel)).ToDictionary();
    }

    private static int? IndexOf(Profile profile, double? meters, double? seconds, int? index) =>
        (meters, seconds, index) switch
        {
            (null, null, _) => index,
            ({ } along, null, null) when double.IsFinite(along) => profile.Distance.HasValues
                ? profile.IndexAtMeters(along)
                : throw ProblemException.Invalid(Tr("This ride has no distances, so name the place by its time or its index.")),
            (null, { } elapsed, null) when double.IsFinite(elapsed) => profile.Elapsed.HasValues
                ? profile.IndexAtSeconds(elapsed)
                : throw ProblemException.Invalid(Tr("This ride has no times, so name the place by its distance or its index.")),
            _ => throw ProblemException.Invalid(Tr("Name each place by one number: metres, seconds or an index.")),
        };
}
