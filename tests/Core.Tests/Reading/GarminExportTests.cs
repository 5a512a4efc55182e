using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Reading;

public sealed class GarminExportTests
{
    private const string Untitled = "Morning ride near Entlebuch";
    private static readonly long Start = TestRide.Start.ToUnixTimeMilliseconds();

    [Theory]
    [InlineData("startTimeGmt", 0, "Lake loop")]
    [InlineData("beginTimestamp", 0, "Lake loop")]
    [InlineData("startTimeGmt", -60, "Lake loop")]
    [InlineData("startTimeGmt", -61, Untitled)]
    [InlineData("startTimeLocal", 0, Untitled)]
    public void A_title_is_found_by_start_time(string field, int seconds, string name)
    {
        var activity = Import(Table($$"""{"name": "Lake loop", "{{field}}": {{Start + (seconds * 1000)}}.0}"""));
        Assert.Equal((name, name == Untitled ? TextSource.Generated : TextSource.File), (activity.Name, activity.NameSource));
    }

    [Fact]
    public void The_nearest_start_in_any_table_wins() =>
        Assert.Equal("Second try", Import(Table(Row("False start", -30)), Table(Row("Second try", -2), Row("Later", 20))).Name);

    [Fact]
    public void A_title_that_holds_an_address_is_not_used() => Assert.Equal(Untitled, Import(Table(Row("rider@example.org", 0))).Name);

    [Fact]
    public void A_table_may_start_with_a_byte_order_mark() => Assert.Equal("Lake", Import("\uFEFF" + Table(Row("Lake", 0))).Name);

    [Fact]
    public void A_table_cut_short_gives_the_titles_before_the_cut() =>
        Assert.Equal("Lake", Import(Table(Row("Lake", 0), Row("Hill", 900))[..^12]).Name);

    [Theory]
    [InlineData("")]
    [InlineData("not JSON")]
    [InlineData("""[{"summarizedActivitiesExport": [null, 7, {"name": 7}]}]""")]
    [InlineData("""[{"summarizedActivitiesExport": [{"name": "\ud800", "startTimeGmt": 1e300}]}]""")]
    public void An_unreadable_table_loses_no_ride(string table) => Assert.Equal(Untitled, Import(table).Name);

    private static string Row(string name, int seconds) =>
        $$"""{"splits": [{"name": "Lap"}], "name": "{{name}}", "startTimeGmt": {{Start + (seconds * 1000)}}}""";

    private static string Table(params string[] rows) => $$"""[{"summarizedActivitiesExport": [{{string.Join(", ", rows)}}]}]""";

    private static Activity Import(params string[] tables)
    {
        var uploads = Packing.Zip(("rider@example.org_1234567.fit", FitWriter.Ride(Read.Ride().ToSamples())));
        var files = tables.Select((table, i) => ($"Fitness/rider@example.org_{i}_summarizedActivities.json", Read.Utf8(table)));
        return Read.One(Packing.Zip([("Uploaded-Files/Part1.zip", uploads), .. files]));
    }
}
