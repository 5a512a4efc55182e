using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Hiding;

public class ClippingTests
{
    private static readonly HiddenArea Home = new(new Position(47, 8), 505);

    private static Profile Clipped(Activity activity) => Profile.Of(Clipping.Without(activity, [Home]), new AnalysisOptions());

    /// <summary>From a kilometre south of home to a kilometre north of it.</summary>
    private static TestRide Passing(double speed = 10, int stop = 0) => TestRide.From(latitude: 47 - (1000 / 111_171.0)).North(1000, speed).Stand(stop).North(1000, speed);

    [Fact]
    public void Distance_and_time_start_where_the_hidden_area_ends()
    {
        var totals = Clipped(TestRide.From().North(2000, speed: 10).ToActivity()).Totals;
        Assert.Equal(1490, totals.DistanceMeters!.Value, tolerance: 0.1);
        Assert.Equal(149, totals.ElapsedSeconds);
        Assert.Equal(TestRide.Start.AddSeconds(51), totals.StartTime);
    }

    [Theory, InlineData(0), InlineData(3600)]
    public void A_pass_in_mid_ride_adds_neither_its_distance_nor_its_time(int stop)
    {
        var ride = Clipped(Passing(stop: stop).ToActivity());
        Assert.Equal(2 * 490, ride.Totals.DistanceMeters!.Value, tolerance: 0.1);
        Assert.Equal(49 + 1 + 49, ride.Totals.ElapsedSeconds);
        Assert.Equal(2, ride.Samples.Segments.Count());
    }

    [Fact]
    public void A_line_between_two_points_outside_is_cut_where_it_crosses_the_area()
    {
        var ride = Clipped(TestRide.From(latitude: 46.99).North(2200, speed: 2200).North(1000, speed: 1000).ToActivity());
        Assert.Equal(3, ride.Count);
        Assert.Equal(1000, ride.Totals.DistanceMeters!.Value, tolerance: 0.1);
    }

    [Fact]
    public void What_would_tell_the_hidden_length_goes_too()
    {
        var whole = TestRide.From().North(2000, speed: 10).With((sample, i) => sample with { Distance = i * 10 }).ToActivity() with
        {
            DeviceTotals = new DeviceTotals { DistanceMeters = 2000 },
            Notices = [new Notice("no-fix", "3 points had no GPS fix.")],
            Waypoints = [new Waypoint(Home.Center) { Name = "Home" }, new Waypoint(new Position(47.01, 8)) { Name = "Cafe", Time = TestRide.Start }],
        };
        var shown = Clipped(whole).Activity;

        Assert.False(shown.Tracks[0].Samples.Distance.HasValues);
        Assert.Null(shown.DeviceTotals);
        Assert.Empty(shown.Notices);
        Assert.Equal(new Waypoint(new Position(47.01, 8)) { Name = "Cafe" }, Assert.Single(shown.Waypoints));
    }

    [Fact]
    public void Samples_recorded_at_home_before_the_first_fix_are_hidden()
    {
        var ride = Clipped(TestRide.From().Stand(60).North(2000, speed: 10).With((sample, i) => i < 50 ? sample with { Position = null } : sample).ToActivity());
        Assert.Equal(150, ride.Count);
    }

    [Fact]
    public void A_ride_that_never_comes_near_keeps_the_totals_of_its_device()
    {
        var whole = TestRide.From(latitude: 48).North(2000).ToActivity() with { DeviceTotals = new DeviceTotals { DistanceMeters = 2020 } };
        Assert.Equal(2020, Clipped(whole).Totals.DistanceMeters);
    }

    [Theory]
    [InlineData("2019-05-01 06:31:11 Tag", "2019-05-01 Tag"), InlineData("2024-06-01-08-00-00", "2024-06-01"), InlineData("ride_20240601T080000Z", "ride_20240601")]
    [InlineData("Running 1/2/13 6:31 pm", "Running 1/2/13"), InlineData("08:00", "Activity"), InlineData("Paris 2024, 200 km", "Paris 2024, 200 km")]
    public void A_name_loses_the_time_of_day(string name, string shown) => Assert.Equal(shown, Clipped(TestRide.From().North(2000).ToActivity(name)).Activity.Name);

    [Fact]
    public void A_ride_wholly_inside_leaves_nothing() => Assert.Empty(Clipped(TestRide.From().North(300).ToActivity()).Activity.Tracks);
}
