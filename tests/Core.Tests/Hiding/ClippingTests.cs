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
    private static TestRide Passing(double speed = 10, int stop = 0) =>
        TestRide.From(latitude: 47 - (1000 / 111_171.0)).North(1000, speed).Stand(stop).North(1000, speed);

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
            Waypoints =
            [
                new Waypoint(Home.Center) { Name = "Home" },
                new Waypoint(new Position(47.01, 8)) { Name = "Cafe", Time = TestRide.Start },
            ],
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
        var ride = Clipped(
            TestRide
                .From()
                .Stand(60)
                .North(2000, speed: 10)
                .With((sample, i) => i < 50 ? sample with { Position = null } : sample)
                .ToActivity()
        );
        Assert.Equal(150, ride.Count);
    }

    [Fact]
    public void A_ride_that_never_comes_near_keeps_the_totals_of_its_device()
    {
        var whole = TestRide.From(latitude: 48).North(2000).ToActivity() with { DeviceTotals = new DeviceTotals { DistanceMeters = 2020 } };
        Assert.Equal(2020, Clipped(whole).Totals.DistanceMeters);
    }

    [Theory]
    [
        InlineData("2019-05-01 06:31:11 Tag"),
        InlineData("2024-06-01-08-00-00"),
        InlineData("ride_20240601T080000Z"),
        InlineData("Running 1/2/13 6:31 pm")
    ]
    [
        InlineData("08:00"),
        InlineData("240601080000"),
        InlineData("01.06.2024 08.00"),
        InlineData("1717228800"),
        InlineData("Track 01-JUN-24 18.05")
    ]
    [
        InlineData("Sat 8 am"),
        InlineData("Log 0800"),
        InlineData("Log_180512"),
        InlineData("1 Jun 1805"),
        InlineData("Sortie 8h05"),
        InlineData("6月1日 8時05分")
    ]
    [
        InlineData("Check-in 08:00"),
        InlineData("Tur em 18:30"),
        InlineData("Lauf 18.30"),
        InlineData("1.6.24 18-30"),
        InlineData("Rit 1 juni 8u30")
    ]
    public void A_name_from_the_file_that_may_tell_the_time_of_day_is_replaced_whole(string name)
    {
        var whole = TestRide.From().North(2000).ToActivity(name);
        var shown = Clipped(whole with { Tracks = [whole.Tracks[0] with { Name = name }] }).Activity;

        Assert.Equal(("Morning ride near Entlebuch", TextSource.Generated, null), (shown.Name, shown.NameSource, shown.Tracks[0].Name));
        Assert.Equal(name, Clipped(whole with { NameSource = TextSource.Owner }).Activity.Name);
    }

    [Theory]
    [
        InlineData("Paris 2024, 200 km"),
        InlineData("Marathon in 3:45:10"),
        InlineData("Paris-Brest-Paris 1200"),
        InlineData("Lake loop 2024-06-01")
    ]
    [InlineData("01.06.2024 Lake loop"), InlineData("Stage 3, 1200 m up"), InlineData("Route 66"), InlineData("1 June 2024")]
    [
        InlineData("Tag 2 Route 101"),
        InlineData("Stage 3 - 120 miles"),
        InlineData("RideLondon 2019 100"),
        InlineData("Ausfahrt 05.10."),
        InlineData("Half 21.10 km")
    ]
    public void A_title_from_the_file_stays(string name) =>
        Assert.Equal(name, Clipped(TestRide.From().North(2000).ToActivity(name)).Activity.Name);

    [Fact]
    public void A_generated_name_has_the_time_of_day_of_what_is_shown()
    {
        var whole = TestRide.From().Stand(17 * 3600).North(2000).ToActivity("Morning ride near Entlebuch") with
        {
            NameSource = TextSource.Generated,
        };
        Assert.Equal("Night ride near Entlebuch", Clipped(whole).Activity.Name);
    }

    [Theory]
    [InlineData(TextSource.Owner, "16 km of joy", true), InlineData(TextSource.File, "Along the lake", true)]
    [InlineData(TextSource.File, "Total 16 km", false), InlineData(TextSource.Generated, "Recorded at home", false)]
    public void A_description_stays_only_if_it_is_the_owners_or_has_no_figure(TextSource source, string description, bool stays) =>
        Assert.Equal(
            stays ? description : null,
            Clipped(
                TestRide.From().North(2000).ToActivity() with
                {
                    Description = description,
                    DescriptionSource = source,
                }
            ).Activity.Description
        );

    [Fact]
    public void A_waypoint_loses_a_note_that_is_a_time_stamp()
    {
        Waypoint[] marks =
        [
            new(new(47.01, 8)) { Name = "001", Description = "01-JUN-24 8:03:10" },
            new(new(47.01, 8)) { Description = "Opens at 8:30" },
        ];
        var shown = Clipped(TestRide.From().North(2000).ToActivity() with { Waypoints = marks }).Activity.Waypoints;
        Assert.Equal([("001", null), (null, "Opens at 8:30")], shown.Select(mark => (mark.Name, mark.Description)));
    }

    [Theory]
    [
        InlineData("20240601080000", false),
        InlineData("240601080000", false),
        InlineData("2024-06-01_08-00-00", false),
        InlineData("1-JUN-24 8:00:00AM", false)
    ]
    [InlineData("1/6/24 8:00", false), InlineData("Cafe, open 8:00-17:00, tel 044 123 45 67", true)]
    public void A_waypoint_keeps_a_name_that_is_no_time_stamp(string name, bool stays) =>
        Assert.Equal(
            stays ? name : null,
            Clipped(TestRide.From().North(2000).ToActivity() with { Waypoints = [new(new(47.01, 8)) { Name = name }] })
                .Activity.Waypoints[0]
                .Name
        );

    [Fact]
    public void A_track_whose_times_a_planner_made_up_is_shown_as_a_plan()
    {
        var fromMidnight = TestRide.From(start: new DateTimeOffset(2010, 1, 1, 0, 0, 0, TimeSpan.Zero)).North(2000, speed: 5).ToActivity();
        var even = TestRide.From().North(4000, speed: 5).ToSamples();
        var overUnevenSteps = new Activity
        {
            Tracks = [new Track(even.Pick([.. Enumerable.Range(0, even.Count).Where(i => i % 10 is 0 or 1 or 4)]))],
        };

        Assert.All([fromMidnight, overUnevenSteps], plan =>
            Assert.Equal((ActivityKind.Planned, false), (Clipped(plan).Activity.Kind, Clipped(plan).Samples.Time.HasValues))
        );
    }

    [Fact]
    public void A_plan_and_a_route_beside_a_track_lose_their_made_up_times()
    {
        var ride = TestRide.From().North(2000, speed: 5).ToActivity();
        var beside = Clipped(ride with { Tracks = [ride.Tracks[0], ride.Tracks[0] with { IsRoute = true }] }).Activity;

        Assert.False(Clipped(ride with { Kind = ActivityKind.Planned }).Samples.Time.HasValues);
        Assert.Equal([true, false], beside.Tracks.Select(track => track.Samples.Time.HasValues));
    }

    [Fact]
    public void Hidden_sensors_take_along_what_the_device_worked_out_from_them()
    {
        var whole = TestRide.From().North(2000).ToActivity() with
        {
            DeviceTotals = new()
            {
                DistanceMeters = 2020,
                Calories = 77,
                NormalizedPowerWatts = 250,
            },
            Notices = [new("sensor-dropouts", "3 readings…"), new("no-fix", "1 point…")],
        };

        var shown = Clipping.Without(whole, Channel.Power);

        Assert.Equal(new DeviceTotals { DistanceMeters = 2020 }, shown.DeviceTotals);
        Assert.Equal("no-fix", Assert.Single(shown.Notices).Code);
    }

    [Fact]
    public void A_ride_wholly_inside_leaves_nothing() => Assert.Empty(Clipped(TestRide.From().North(300).ToActivity()).Activity.Tracks);
}
