using RouteViewer.Core.Analysis;
using RouteViewer.Core.Editing;
using RouteViewer.Core.Model;
using static RouteViewer.Core.Tests.Analysis.MadeUp;
using static RouteViewer.Core.Tests.Editing.Rides;

namespace RouteViewer.Core.Tests.Editing;

public class CuttingTests
{
    [Fact]
    public void A_crop_is_measured_from_its_own_points_and_not_by_the_devices_totals()
    {
        var totals = Cutting.Crop(Lapped(), 100, 300).Totals();
        Near(1600, totals.DistanceMeters);
        Near(40, totals.ElevationGainMeters);
        Assert.Equal(
            (TestRide.Start.AddSeconds(100), 200, FigureSource.Computed),
            (totals.StartTime, totals.ElapsedSeconds, totals.AscentSource)
        );
    }

    [Fact]
    public void A_crop_shortens_the_laps_at_its_ends_and_leaves_the_others()
    {
        var cropped = Cutting.Crop(Lapped(), 100, 300);
        Assert.Equal([200, 1000, 400], cropped.LapMeters());
        Assert.Equal([null, 125, null], cropped.Laps.Select(lap => lap.TimerSeconds));
        Assert.Equal([400], Cutting.Crop(Lapped(), 250, 300).LapMeters());
    }

    [Fact]
    public void A_crop_drops_the_cues_of_what_goes_but_no_waypoint()
    {
        var ride = Lapped();
        ride = ride with
        {
            Waypoints =
            [
                ride.At(10, WaypointKind.CoursePoint, "early"),
                ride.At(10, WaypointKind.Waypoint, "café"),
                ride.At(200, WaypointKind.CoursePoint, "late"),
            ],
        };
        Assert.Equal(["café", "late"], Cutting.Crop(ride, 100, 300).Waypoints.Select(waypoint => waypoint.Name));
    }

    [Fact]
    public void On_a_way_ridden_twice_a_cue_goes_with_the_pass_of_its_time()
    {
        var ride = TestRide.From().North(800).South(800).ToActivity();
        ride = ride with { Waypoints = [ride.At(50, WaypointKind.CoursePoint, "back") with { Time = TestRide.Start.AddSeconds(150) }] };
        var (first, second) = Cutting.Split(ride, 100);
        Assert.Equal((0, 1), (first.Waypoints.Count, second.Waypoints.Count));
    }

    [Fact]
    public void A_cut_leaves_a_gap_that_adds_neither_distance_nor_moving_time()
    {
        var cut = Cutting.Cut(Lapped(), 100, 300);
        Near(2400, cut.Totals().DistanceMeters);
        Assert.Equal((500, 300), (cut.Totals().ElapsedSeconds, cut.Totals().MovingSeconds));
        Assert.Equal([800, 1600], cut.LapMeters());
    }

    [Fact]
    public void A_bridged_cut_takes_the_straight_way() =>
        Near(
            800 + 1000 + 800,
            Cutting.Cut(Plan(TestRide.From().North(1600).East(600).North(800)), 100, 275, bridge: true).Totals().DistanceMeters,
            0.5
        );

    [Fact]
    public void A_cut_from_the_start_leaves_no_lone_point() => Assert.Equal(401, Cutting.Cut(Lapped(), 0, 100).PointCount);

    [Fact]
    public void Tracks_keep_their_names_and_a_side_route_stays_with_the_first_part()
    {
        var line = TestRide.From().North(800).ToSamples();
        var ride = Plan(TestRide.From()) with
        {
            Tracks = [new(line) { Name = "a" }, new(line) { Name = "route", IsRoute = true }, new(line) { Name = "b" }],
        };
        var (first, second) = Cutting.Split(ride, 150);
        Assert.Equal([("a", 101), ("route", 101), ("b", 50)], first.Tracks.Select(track => (track.Name, track.Samples.Count)));
        Assert.Equal([("b", 52)], second.Tracks.Select(track => (track.Name, track.Samples.Count)));
    }

    [Theory]
    [InlineData(100)]
    [InlineData(101)]
    public void Beside_a_gap_the_gap_divides_the_parts(int at)
    {
        var (first, second) = Cutting.Split(TestRide.From().North(800).Jump(50).North(400).ToActivity(), at);
        Assert.Equal((101, 51), (first.PointCount, second.PointCount));
    }

    [Fact]
    public void Nonsense_is_refused_with_the_reason()
    {
        Refused("leave nothing", () => Cutting.Crop(Lapped(), 7, 7));
        Refused("whole ride", () => Cutting.Crop(Lapped(), 0, 500));
        Refused("from 0 to 500", () => Cutting.Crop(Lapped(), 0, 501));
        Refused("leave nothing", () => Cutting.Cut(Lapped(), 0, 500));
        Refused("nothing to cut", () => Cutting.Cut(Lapped(), 9, 7));
        Refused("would be empty", () => Cutting.Split(Lapped(), 0));
        Refused("would be empty", () => Cutting.Split(Lapped(), 500));
        Refused("separate tracks", () =>
            Cutting.Cut(Lapped() with { Tracks = [.. Lapped().Tracks, .. Lapped().Tracks] }, 500, 510, bridge: true)
        );
        Refused("only waypoints", () => Cutting.Split(new Activity(), 0));
    }
}
