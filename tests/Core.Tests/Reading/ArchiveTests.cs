using System.Text;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Tests.Reading;

public sealed class ArchiveTests
{
    private static readonly byte[] Fit = FitWriter.Ride(Read.Ride().ToSamples());

    [Fact]
    public void The_content_decides_the_format()
    {
        var activity = Read.One(Packing.Gzip(Fit), "ride.gpx");
        Assert.Equal(("FIT", "ride", 101), (activity.Format, activity.Name, activity.PointCount));
    }

    [Fact]
    public void In_an_account_export_other_files_are_passed_over_quietly()
    {
        var uploads = Packing.Zip(
            ("steps.fit", new FitWriter().FileId(32).ToBytes()),
            ("ride.fit", Fit),
            ("__MACOSX/._ride.fit", [0, 5, 22, 7])
        );
        var export = Packing.Zip(("user/", []), ("user/profile.json", Read.Utf8("""{"name": "Ann"}""")), ("files/part1.zip", uploads));
        Assert.Equal(
            "export.zip/files/part1.zip/ride.fit",
            Assert.IsType<ReadResult.Found>(Assert.Single(ReadingPromises.Read(export, "export.zip"))).File
        );
    }

    [Fact]
    public void One_bad_entry_does_not_stop_the_rest()
    {
        var results = ReadingPromises.Read(
            Packing.Zip(("a.gpx", Read.Utf8("<html>")), ("b.zip", Read.Utf8("PK\u0003\u0004")), ("c.fit", Fit))
        );
        Assert.Equal([false, false, true], results.Select(result => result is ReadResult.Found));
    }

    [Theory]
    [InlineData(
        "Activity ID,Activity Date,Activity Name,Activity Type,Activity Description,Elapsed Time,Distance,Filename,Elapsed Time",
        "Run",
        "100,0.8,"
    )]
    [InlineData(
        "\uFEFFAktivitäts-ID,Aktivitätsdatum,Name der "
            + "Aktivität,Aktivitätsart,Aktivitätsbeschreibung,Distanz,Ausrüstung,Notiz,Dateiname,Distanz",
        "Lauf",
        "\"0,8\",a/b,,"
    )]
    public void A_Strava_export_is_named_from_its_table_in_any_language(string header, string sport, string between)
    {
        var table =
            $"{header}\r\n6,,Typed in,Ride,,\r\n7,\"Jun 1, 2024\",\"Lake, "
            + $"\"\"windy\"\"\",{sport},\"Two\nlines\",{between}activities/9.fit.gz,100\r\n";
        var activity = Read.One(Packing.Zip(("activities/9.fit.gz", Packing.Gzip(Fit)), ("activities.csv", Read.Utf8(table))));
        Assert.Equal(("Lake, \"windy\"", "run", "Two\nlines"), (activity.Name, activity.Sport, activity.Description));
    }

    [Theory]
    [InlineData("My rides\n\n", ',')]
    [InlineData("Rides, 2024\r\n", ';')]
    [InlineData("sep=;\r\n", ';')]
    [InlineData("", '\t')]
    public void A_Strava_table_may_have_been_saved_by_a_spreadsheet(string title, char separator)
    {
        var table = title + "Id,Date,Name,Type,Text,File\n7,,Lake,Run,,activities/9.fit\n".Replace(',', separator);
        Assert.Equal("Lake", Read.One(Packing.Zip(("activities/9.fit", Fit), ("activities.csv", Read.Utf8(table)))).Name);
    }

    [Theory]
    [InlineData("running", "Course à pied virtuelle", "run")]
    [InlineData("running", "Hike", "hike")]
    [InlineData("", "Golf", "golf")]
    public void A_Strava_table_sets_the_sport_unless_only_the_files_word_is_known(string inFile, string inTable, string sport)
    {
        var gpx = XmlFixtures.Gpx(Read.Ride().ToSamples()).Replace("<trk>", $"<trk><type>{inFile}</type>", StringComparison.Ordinal);
        var table = $"Id,Date,Name,Type,Text,File\n7,,Lake,{inTable},,activities/9.gpx\n";
        Assert.Equal(sport, Read.One(Packing.Zip(("activities/9.gpx", Read.Utf8(gpx)), ("activities.csv", Read.Utf8(table)))).Sport);
    }

    [Fact]
    public void A_guess_at_a_Strava_tables_encoding_is_noted_where_it_shows()
    {
        var table = Encoding.Latin1.GetBytes(
            "Id,Date,Name,Type,Text,File\n1,,Café,Ride,,activities/1.fit\n2,,Lake,Ride,,activities/2.fit\n"
        );
        var activities = Read.All(Packing.Zip(("activities/1.fit", Fit), ("activities/2.fit", Fit), ("activities.csv", table)));
        Assert.Equal([("Café", "guessed-encoding"), ("Lake", "")], activities.Select(activity => (activity.Name, activity.Codes())));
    }

    [Fact]
    public void A_gzip_cut_short_gives_what_it_has()
    {
        var packed = Packing.Gzip(Read.Utf8(XmlFixtures.Gpx(TestRide.From().North(8000).ToSamples())));
        var activity = Read.One(packed[..(packed.Length / 2)]);
        Assert.Equal("cut-off", activity.Codes());
        Assert.InRange(activity.PointCount, 400, 600);
    }

    [Fact]
    public void A_zip_cut_short_is_refused() => Assert.Contains("incomplete", Read.Refusal(Packing.Zip(("ride.fit", Fit))[..^30]).Reason);

    [Fact]
    public void An_archive_with_no_activity_is_refused() =>
        Assert.Contains("no activity", Read.Refusal(Packing.Zip(("notes.txt", [65]))).Reason);
}
