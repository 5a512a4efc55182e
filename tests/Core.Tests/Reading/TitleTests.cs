using System.Text;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Tests.Reading;

public class TitleTests
{
    private static Activity Named(string fileName, string title = "")
    {
        var file = new MemoryStream(Encoding.UTF8.GetBytes(XmlFixtures.Gpx(TestRide.From().North(200).ToSamples(), title)));
        return ((ReadResult.Found)ActivityFiles.Read(file, fileName, new ReadLimits()).Single()).Activity;
    }

    [Theory]
    [InlineData("ann@example.org_90000000001"), InlineData("From ann.lee+garmin@mail.example.co.uk"), InlineData("19957645253_ACTIVITY")]
    [
        InlineData("activity_19957645253"),
        InlineData("1717228800"),
        InlineData("E6181234"),
        InlineData("3f2504e0-4f89-11d3-9a0c-0305e82c3301")
    ]
    [
        InlineData("Track"),
        InlineData("Move"),
        InlineData("Activity"),
        InlineData("Track 001"),
        InlineData("ACTIVE LOG 12"),
        InlineData("17")
    ]
    [InlineData("2024-06-01 08:00:00"), InlineData("02-MRT-12 19.53.30"), InlineData("Current Track 01 JUN 2024 08.00")]
    [
        InlineData("2024-04-21_10-55_Sun"),
        InlineData("Running 8-31-19 12.35 pm"),
        InlineData("Garmin Edge 530"),
        InlineData("My Track"),
        InlineData("GPSLogger_20240601"),
        InlineData("Schwimmen 2024-06-01T10.00.00Z"),
        InlineData("Trace du 01-06-2024")
    ]
    public void An_address_an_id_a_time_or_a_devices_word_is_no_title_whether_it_names_the_file_or_the_track(string name) =>
        Assert.All([Named($"{name}.gpx"), Named($"{name}.gpx", name)], activity =>
            Assert.Equal(("Morning activity near Entlebuch", TextSource.Generated), (activity.Name, activity.NameSource))
        );

    [Theory]
    [InlineData("", TextSource.File), InlineData("Move", TextSource.Generated)]
    public void A_slug_names_only_a_file_that_has_no_name_inside(string title, TextSource source) =>
        Assert.Equal(source, Named("some-app-export-b.gpx", title).NameSource);

    [Fact]
    public void The_name_of_a_planners_button_is_no_part_of_a_title() =>
        Assert.Equal("Lake loop", Named("1.gpx", "GPX Download: Lake loop").Name);

    [Fact]
    public void A_tracks_title_is_taken_where_the_file_gives_only_an_id()
    {
        var gpx = XmlFixtures.Gpx(
            $"<metadata><name>1717228800</name></metadata>{XmlFixtures.GpxTrack(TestRide.From().North(200).ToSamples(), "Lake loop")}"
        );
        var found = (ReadResult.Found)ActivityFiles.Read(new MemoryStream(Encoding.UTF8.GetBytes(gpx)), "a.gpx", new ReadLimits()).Single();
        Assert.Equal("Lake loop", found.Activity.Name);
    }

    [
        Theory,
        InlineData("Lake loop"),
        InlineData("Coffee@St.Moritz"),
        InlineData("UTMB2024"),
        InlineData("Route 66"),
        InlineData("Stelvio 20240601"),
        InlineData("Decade"),
        InlineData("Oregon"),
        InlineData("C2C"),
        InlineData("L2B 2024"),
        InlineData("Sun run 2024"),
        InlineData("Marathon 2024-06-01"),
        InlineData("Day 3"),
        InlineData("Run 10k"),
        InlineData("Morning Ride"),
        InlineData("琵琶湖一周")
    ]
    public void A_name_in_words_is_the_files(string name) =>
        Assert.All([Named($"{name}.gpx"), Named("1717228800.gpx", name), Named($"{name}.gpx", "1717228800")], activity =>
            Assert.Equal((name, TextSource.File), (activity.Name, activity.NameSource))
        );
}
