using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Reading;

public sealed class KmlTests
{
    private static string Kml(string content) => $"""<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{content}</Document></kml>""";

    private static string Line(string coordinates) =>
        $"<Placemark><styleUrl>#map</styleUrl><LineString><coordinates>{coordinates}</coordinates></LineString></Placemark>";

    [Theory]
    [InlineData("8.5,47.5,400 8.6,47.6,410", 410.0)]
    [InlineData("\n\t8.5, 47.5, 400\n\t8.6 ,47.6 ,410\n", 410.0)]
    [InlineData("8,5,47,5,400 8,6,47,6,410", 410.0)]
    [InlineData("8.5,47.5 8.6,47.6", null)]
    [InlineData("8.5,47.5,0 8.6,47.6,0", null)]
    public void Coordinates_are_longitude_first(string coordinates, double? height) =>
        Assert.Equal(
            new Sample { Position = new Position(47.6, 8.6), Elevation = height },
            Read.One(Kml(Line(coordinates))).MeasuredSamples()[1]
        );

    [Fact]
    public void A_line_may_be_longer_than_any_other_text() =>
        Assert.Equal(
            60_000,
            Read.One(Kml(Line(string.Join(' ', Enumerable.Range(100_000, 60_000).Select(i => $"8.{i},47.{i},400"))))).PointCount
        );

    [Fact]
    public void A_track_has_times_and_sensors()
    {
        var activity = Read.One(
            Kml(
                """
                <Placemark><gx:MultiTrack><gx:Track><when>2024-06-01T08:00:00Z</when><when>2024-06-01T08:00:09Z</when><gx:coord>8 47 400</gx:coord><gx:coord>8 47.001 401</gx:coord>
                <ExtendedData><SchemaData><gx:SimpleArrayData name="heartrate"><gx:value>120</gx:value><gx:value>125</gx:value></gx:SimpleArrayData></SchemaData></ExtendedData>
                </gx:Track></gx:MultiTrack></Placemark>
                """
            )
        );
        Assert.Equal(ActivityKind.Recorded, activity.Kind);
        Assert.Equal(
            new Sample
            {
                Time = Read.StartSeconds + 9,
                Position = new Position(47.001, 8),
                Elevation = 401,
                HeartRate = 125,
            },
            activity.MeasuredSamples()[1]
        );
    }

    [Fact]
    public void A_placemark_for_each_fix_is_a_recording()
    {
        var fixes = Enumerable
            .Range(10, 30)
            .Select(i =>
                $"<Placemark><TimeStamp><when>2024-06-01T08:00:{i}Z</when></TimeStamp><Point><coordinates>8,47.00{i}</coordinates></Point></Placemark>"
            );
        var activity = Read.One(Kml(string.Concat(fixes)));
        Assert.Equal((ActivityKind.Recorded, 30, 0), (activity.Kind, activity.PointCount, activity.WaypointCount));
    }

    [Fact]
    public void A_kmz_gives_its_name_style_and_pins()
    {
        var kml = Kml(
            $"""
            <Folder>{Line(
                "8,47 8,47.1"
            )}<Placemark><name>Hut</name><description><![CDATA[<b>Open</b><br>daily]]></description><Point><coordinates>8,47</coordinates></Point></Placemark></Folder>
            <StyleMap id="map"><Pair><key>normal</key><styleUrl>#line</styleUrl></Pair><Pair><key>highlight</key><styleUrl>#other</styleUrl></Pair></StyleMap>
            <Style id="line"><LineStyle><color>ff0080ff</color><width>4</width></LineStyle></Style>
            """
        );
        var activity = Read.One(Packing.Zip(("doc.kml", Read.Utf8(kml)), ("files/pin.png", [0x89, .. "PNG"u8])), "Alps.kmz");
        Assert.Equal(("Alps", "Open\ndaily"), (activity.Name, Assert.Single(activity.Waypoints).Description));
        Assert.Equal(
            new LineStyle
            {
                Color = "#ff8000",
                WidthPixels = 4,
                Opacity = 1,
            },
            activity.Tracks[0].Style
        );
    }
}
