using System.Xml.Linq;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;
using RouteViewer.Core.Model;
using RouteViewer.Core.Writing;

namespace RouteViewer.Core.Tests.Writing;

/// <summary>On a course that goes 2,250 m out and back, and so passes the junction at 1,110 m again at 3,390 m.</summary>
public class CueTests
{
    private static readonly Activity Course = TestRide.From().North(2250, speed: 10).South(2250, speed: 10).ToActivity() with
    {
        Kind = ActivityKind.Planned,
    };

    private static Waypoint Cue(int meters, string type, bool timed = false, WaypointKind kind = WaypointKind.CoursePoint) =>
        new(Course.Tracks[0].Samples.PositionAt(meters / 10)!.Value)
        {
            Kind = kind,
            Type = type,
            Time = timed ? TestRide.Start.AddSeconds(meters / 10) : null,
        };

    /// <summary>A device announces a cue at the track point that has its time.</summary>
    private static List<double> Announced(Activity course)
    {
        var file = XDocument.Load(
            new MemoryStream(Written.Bytes(new Export(Profile.Of(course)) { AsCourse = true, WithoutTimes = true }, "tcx"))
        );
        IEnumerable<XElement> All(string name) => file.Descendants(file.Root!.Name.Namespace + name);
        string Value(XElement element, string name) => element.Element(element.Name.Namespace + name)!.Value;
        var meters = All("Trackpoint")
            .ToDictionary(
                point => Value(point, "Time"),
                point => Math.Round(System.Xml.XmlConvert.ToDouble(Value(point, "DistanceMeters")))
            );
        return [.. All("CoursePoint").Select(cue => meters[Value(cue, "Time")])];
    }

    [Fact]
    public void A_cue_stays_on_the_pass_of_its_time_when_the_times_are_dropped() =>
        Assert.Equal([3390], Announced(Course with { Waypoints = [Cue(3390, "Left", timed: true)] }));

    [Theory, InlineData(WaypointKind.CoursePoint), InlineData(WaypointKind.Waypoint)]
    public void A_cue_without_a_time_is_sought_onward_from_the_one_before(WaypointKind kind) =>
        Assert.Equal(
            [1110, 2250, 3390],
            Announced(
                Course with
                {
                    Waypoints = [Cue(1110, "Right", kind: kind), Cue(2250, "U Turn", kind: kind), Cue(3390, "Left", kind: kind)],
                }
            )
        );

    [Fact]
    public void Two_turns_at_one_junction_are_two_passes_but_a_fountain_there_is_not() =>
        Assert.Equal(
            [1110, 1110, 3390],
            Announced(Course with { Waypoints = [Cue(1110, "Right"), Cue(1110, "Water"), Cue(3390, "Left")] })
        );

    [Fact]
    public void A_cue_is_still_a_cue_after_a_trip_through_GPX()
    {
        Waypoint[] waypoints = [Cue(1110, "Right"), Cue(2250, "U Turn"), Cue(3390, "Water"), Cue(500, "Food", kind: WaypointKind.Waypoint)];
        var again = Reading.Read.One(Written.Text(Course with { Waypoints = waypoints }, "gpx"));
        Assert.Equal(waypoints.Select(waypoint => waypoint.Kind), again.Waypoints.Select(waypoint => waypoint.Kind));
        Assert.Equal([500, 1110, 2250, 3390], Announced(again));
    }

    [Fact]
    public void A_route_to_follow_leaves_out_the_drift_of_a_stop_and_keeps_its_cues_in_place()
    {
        var ride = TestRide.From().North(1000, speed: 10);
        for (var i = 0; i < 30; i++)
        {
            ride.East(10, speed: 1).West(10, speed: 1);
        }

        var recording = ride.North(1000, speed: 10).ToActivity();
        var cue = new Waypoint(recording.Tracks[0].Samples.PositionAt(750)!.Value) { Kind = WaypointKind.CoursePoint };

        // The fix wandered 600 m during the stop, which came 500 m before the cue.
        Assert.InRange(Assert.Single(Announced(recording with { Waypoints = [cue] })), 1490, 1560);
    }

    [Fact]
    public void A_cue_stays_on_its_pass_when_the_ends_are_hidden()
    {
        var clipped = Clipping.Without(
            Course with
            {
                Waypoints = [Cue(3390, "Left", timed: true)],
            },
            [new HiddenArea(new Position(47, 8), 495)]
        );
        Assert.Equal([3390 - 500], Announced(clipped));
    }
}
