using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Reading;

public sealed class GpxTests
{
    private const string Points = """<trkpt lat="47" lon="8"/><trkpt lat="47.01" lon="8"/>""";

    [Theory]
    [InlineData(
        "<extensions><gpxtpx:TrackPointExtension><gpxtpx:atemp>18</gpxtpx:atemp><gpxtpx:wtemp>9</gpxtpx:wtemp><gpxtpx:hr>140</gpxtpx:hr><gpxtpx:cad>85</gpxtpx:cad></gpxtpx:TrackPointExtension><power>200</power></extensions>"
    )]
    [InlineData(
        "<extensions><ns3:TrackPointExtension><ns3:wtemp>18</ns3:wtemp><ns3:hr>140</ns3:hr><ns3:cad>85</ns3:cad></ns3:TrackPointExtension><pwr:PowerInWatts>200</pwr:PowerInWatts></extensions>"
    )]
    [InlineData(
        "<extensions><gpxdata:hr>140</gpxdata:hr><gpxdata:cadence>85</gpxdata:cadence><gpxdata:temp>18</gpxdata:temp><gpxpx:PowerExtension><gpxpx:PowerInWatts>200</gpxpx:PowerInWatts></gpxpx:PowerExtension></extensions>"
    )]
    [InlineData("<heartrate>140.0</heartrate><Cadence>85</Cadence><temperature>18</temperature><watts>200</watts>")]
    [InlineData("<extensions><bpm>140</bpm><cad>85</cad><temp>18</temp><pwr>200</pwr></extensions>")]
    public void Sensors_are_read_under_every_spelling(string content) =>
        Assert.Equal(
            new Sample
            {
                Position = new Position(47, 8),
                HeartRate = 140,
                Cadence = 85,
                Temperature = 18,
                Power = 200,
            },
            Read.Point(content).First()
        );

    [Theory]
    [InlineData(
        "<metadata><name>Loop</name><desc>Windy</desc><author><name>Ann</name><email id='a' domain='b'/></author><keywords>lake, "
            + "hills</keywords></metadata>"
    )]
    [InlineData("<name>Loop</name><desc>Windy</desc><author>Ann</author><keywords>lake;hills;Lake</keywords>")]
    public void Metadata_is_read_from_both_versions(string metadata)
    {
        var activity = Read.One(XmlFixtures.Gpx($"{metadata}<trk><name>Track 1</name><trkseg>{Points}</trkseg></trk>"));
        Assert.Equal(("Loop", "Windy", "Ann", "Test"), (activity.Name, activity.Description, activity.Author, activity.Device));
        Assert.Equal(["lake", "hills"], activity.Tags);
    }

    [Theory]
    [InlineData("Evening ride.GPX", "Evening ride")]
    [InlineData("1.5 hours.tcx.xml", "1.5 hours")]
    [InlineData(@"C:\Rides\loop.gpx", "loop")]
    [InlineData(".gpx", "Route near Entlebuch")]
    public void Without_a_name_inside_the_file_name_is_used(string fileName, string name) =>
        Assert.Equal(name, Read.One(Read.Utf8($"<gpx><trk><trkseg>{Points}</trkseg></trk></gpx>"), fileName).Name);

    [Theory]
    [InlineData("<type>cycling</type>", "ride")]
    [InlineData("<type>trail_running</type>", "run")]
    [InlineData("<type>Wandern</type>", "hike")]
    [InlineData("<type>9</type>", "run")]
    [InlineData("<extensions><locus:activity>walking</locus:activity></extensions>", "walk")]
    [InlineData("<type>Secondary road</type>", "other")]
    public void The_sport_is_one_word(string content, string sport) =>
        Assert.Equal(sport, Read.One($"""<gpx creator="StravaGPX"><trk>{content}<trkseg>{Points}</trkseg></trk></gpx>""").Sport);

    [Theory]
    [InlineData($"<trk>{Points}</trk>")]
    [InlineData($"<trkseg>{Points}</trkseg>")]
    [InlineData($"<trk/><trk><trkseg/><trkseg>{Points}</trkseg><trkseg></trkseg></trk>")]
    public void Points_are_found_when_a_level_is_missing_or_empty(string content) =>
        Assert.Equal(2, Assert.Single(Read.One(XmlFixtures.Gpx(content)).Tracks).Samples.Count);

    [Fact]
    public void Shaping_points_give_a_route_its_road()
    {
        var activity = Read.One(
            XmlFixtures.Gpx(
                """
                <rte><rtept lat="47" lon="8"><name>Home</name><extensions><gpxx:RoutePointExtension>
                <gpxx:rpt lat="47.1" lon="8"/><gpxx:rpt lat="47.2" lon="8"/></gpxx:RoutePointExtension></extensions></rtept>
                <rtept lat="47.3" lon="8"><name>RPT002</name></rtept></rte>
                """
            )
        );
        Assert.Equal([47, 47.1, 47.2, 47.3], activity.MeasuredSamples().Latitude.Values.ToArray());
        Assert.Equal((ActivityKind.Planned, "Home", 0), (activity.Kind, Assert.Single(activity.Waypoints).Name, activity.WaypointCount));
    }

    [Fact]
    public void A_route_beside_a_track_is_kept_but_not_measured()
    {
        var activity = Read.One(
            XmlFixtures.Gpx($"<rte>{Points.Replace("trkpt", "rtept")}</rte>{XmlFixtures.GpxTrack(Read.Ride().ToSamples())}")
        );
        Assert.Equal([true, false], activity.Tracks.Select(track => track.IsRoute));
        activity.AssertFigures(800, 100, codes: "");
    }

    [Fact]
    public void Waypoints_alone_are_an_activity()
    {
        var activity = Read.One(
            XmlFixtures.Gpx("""<wpt lat="47" lon="8"><ele>5</ele><name>Tap</name><cmt>Cold</cmt><sym>Drinking Water</sym></wpt>""")
        );
        Assert.Equal(
            new Waypoint(new Position(47, 8))
            {
                Name = "Tap",
                Description = "Cold",
                Symbol = "Drinking Water",
                ElevationMeters = 5,
            },
            Assert.Single(activity.Waypoints)
        );
    }

    [Theory]
    [InlineData("<s:line><s:color>FF8000</s:color></s:line>", "#ff8000")]
    [InlineData("<gpxx:TrackExtension><gpxx:DisplayColor>DarkBlue</gpxx:DisplayColor></gpxx:TrackExtension>", "#00008b")]
    [InlineData("<osmand:color>#80ff8000</osmand:color>", "#ff8000")]
    [InlineData("<color>url(javascript:x)</color>", null)]
    public void Only_a_valid_colour_gets_through(string extension, string? color) =>
        Assert.Equal(
            color,
            Read.One(XmlFixtures.Gpx($"<trk><extensions>{extension}</extensions><trkseg>{Points}</trkseg></trk>")).Tracks[0].Style?.Color
        );
}
