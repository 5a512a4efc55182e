using System.Xml.Linq;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Tests.Reading;
using RouteViewer.Core.Writing;

namespace RouteViewer.Core.Tests.Writing;

public sealed class XmlExportTests
{
    private static readonly Export Ride = Written.Export(Written.Ride);

    private static Activity Again(Export export, string format) => Read.One(Written.Bytes(export, format));

    private static List<string> Values(Export export, string format, string element) =>
        [
            .. XDocument
                .Load(new MemoryStream(Written.Bytes(export, format)))
                .Descendants()
                .Where(node => node.Name.LocalName == element)
                .Select(node => node.Value),
        ];

    [Theory]
    [InlineData("gpx", Sports.Ride)]
    [InlineData("gpx", "ski")]
    [InlineData("tcx", Sports.Ride)]
    [InlineData("tcx", Sports.Hike)]
    public void A_ride_comes_back_as_it_was(string format, string sport)
    {
        var again = Again(Written.Export(Written.Ride with { Sport = sport }), format);
        Written.AssertSameSamples(Written.Ride.MeasuredSamples(), again.MeasuredSamples());
        Assert.Equal((Written.Ride.Name, Written.Ride.Description, sport), (again.Name, again.Description, again.Sport));
        again.AssertFigures(1200, 750, codes: "");
    }

    [Fact]
    public void Gpx_keeps_waypoints_metadata_routes_and_style()
    {
        var route = new Track(Read.Ride().ToSamples())
        {
            IsRoute = true,
            Name = "Plan",
            Style = new LineStyle { Color = "#123456", WidthPixels = 5 },
        };
        var named = new Waypoint(new Position(47, 8)) { Kind = WaypointKind.NamedPoint, Name = "Home" };
        var again = Again(
            Written.Export(Written.Ride with { Tracks = [.. Written.Ride.Tracks, route], Waypoints = [.. Written.Ride.Waypoints, named] }),
            "gpx"
        );
        Assert.Equal([Written.Ride.Waypoints[0], named with { ElevationMeters = 400, Time = TestRide.Start }], again.Waypoints);
        Assert.Equal(["Ann", "lake", "hills"], again.Tags.Prepend(again.Author));
        Assert.Equal((true, "Plan", route.Style), (again.Tracks[0].IsRoute, again.Tracks[0].Name, again.Tracks[0].Style));
    }

    [Theory]
    [InlineData("gpx")]
    [InlineData("tcx")]
    [InlineData("kml")]
    public void Without_times_only_the_way_is_left(string format)
    {
        var file = Written.Bytes(Ride with { WithoutTimes = true }, format);
        var again = Read.One(file);
        Assert.Equal((ActivityKind.Planned, 152, null), (again.Kind, again.PointCount, again.First().HeartRate));
        Assert.Equal(-1, file.AsSpan().IndexOf("2024-"u8));
    }

    [Fact]
    public void A_plan_with_made_up_times_stays_a_plan() =>
        Assert.Equal(ActivityKind.Planned, Again(Written.Export(Written.Ride with { Kind = ActivityKind.Planned }), "gpx").Kind);

    [Fact]
    public void Tcx_laps_divide_the_ride()
    {
        var laps = Again(Ride, "tcx").Laps;
        Assert.Equal(
            [(TestRide.Start, 480, 12), (TestRide.Start.AddSeconds(60), 720, 0)],
            laps.Select(lap => (lap.StartTime!.Value, Math.Round(lap.DistanceMeters!.Value), lap.Calories!.Value))
        );
    }

    [Fact]
    public void Tcx_fills_in_missing_times_and_moves_no_others()
    {
        var ride = TestRide.From().North(400, speed: 50).With((sample, i) => i is 0 or 4 or 8 ? sample with { Time = null } : sample);
        var times = Again(Written.Export(ride.ToActivity()), "tcx").MeasuredSamples().Time.Values.ToArray();
        Assert.Equal([-8, 1, 2, 3, 4, 5, 6, 7, 16], times.Select(time => Math.Round(time - Read.StartSeconds)));
    }

    [Fact]
    public void A_course_fits_a_device_and_times_its_cues_by_the_nearest_point()
    {
        var course = Ride with { AsCourse = true };
        Assert.Equal(["Lake <loop> & c", "Village fo"], Values(course, "tcx", "Name"));
        var cue = Assert.Single(Again(course, "tcx").Waypoints);
        Assert.Equal(("Water", "Village fountain\nCold", TestRide.Start.AddSeconds(50)), (cue.Type, cue.Description, cue.Time));
    }

    [Fact]
    public void A_course_without_times_is_ridden_at_twenty_kilometres_an_hour() =>
        Assert.Equal(
            ["180"],
            Values(
                Written.Export(TestRide.From().North(1000, speed: 100).ToActivity()) with
                {
                    WithoutTimes = true,
                },
                "tcx",
                "TotalTimeSeconds"
            )
        );

    [Fact]
    public void Kml_has_a_styled_line_and_pins()
    {
        var styled = Written.Export(
            Written.Ride with
            {
                Tracks =
                [
                    Written.Ride.Tracks[0] with
                    {
                        Style = new LineStyle { Color = "#123456", Opacity = 0.6 },
                    },
                ],
            }
        );
        Assert.Contains("99563412", Values(styled, "kml", "color"));
        Assert.Equal(["Start", "End", "Village fountain"], Again(styled, "kml").Waypoints.Select(pin => pin.Name));
        Assert.Equal([0, 101], Again(styled, "kml").MeasuredSamples().SegmentStarts);
    }

    [Fact]
    public void A_description_cannot_become_markup_in_kml() =>
        Assert.Equal("Windy<br>&lt;b&gt;&amp;&lt;/b&gt; wet", Values(Ride, "kml", "description")[0]);

    [Theory]
    [InlineData("gpx")]
    [InlineData("tcx")]
    [InlineData("kml")]
    public void Characters_that_xml_forbids_are_left_out(string format) =>
        Assert.Equal("Bell 🚲", Again(Written.Export(Written.Ride with { Name = "Be\u0007ll \uD800🚲\uFFFF" }), format).Name);

    [Fact]
    public void Numbers_stay_within_what_the_schemas_allow() =>
        Assert.Contains("""lat="0.00000012" lon="-180">""", Written.Text(TestRide.From(1.2e-7, 179.999999999).ToActivity(), "gpx"));

    [Fact]
    public void Several_rides_in_tcx_get_ids_and_names_of_their_own()
    {
        var twice = new Export([Profile.Of(Read.Ride().ToActivity("Loop")), Profile.Of(Read.Ride().ToActivity("Loop"))], "June");
        Assert.Equal(["2024-06-01T08:00:00Z", "2024-06-01T08:00:01Z"], Values(twice, "tcx", "Id"));
        Assert.Equal(["Loop", "Loop 2"], Values(twice with { AsCourse = true }, "tcx", "Name"));
    }
}
