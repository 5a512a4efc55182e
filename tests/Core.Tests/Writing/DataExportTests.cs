using System.Text.Json.Nodes;
using RouteViewer.Core.Model;
using RouteViewer.Core.Writing;

namespace RouteViewer.Core.Tests.Writing;

public sealed class DataExportTests
{
    private static JsonArray Features(Activity activity) => JsonNode.Parse(Written.Text(activity, "geojson"))!["features"]!.AsArray();

    private static List<Dictionary<string, string>> Rows(Activity activity)
    {
        var lines = Written.Text(activity with { Name = "Loop" }, "csv").Split("\r\n")[..^1].Select(line => line.Split(',')).ToList();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    [Fact]
    public void GeoJson_has_a_line_for_each_segment_and_values_in_the_same_shape()
    {
        var features = Features(Written.Ride);
        Assert.Equal(["MultiLineString", "Point"], features.Select(feature => (string)feature!["geometry"]!["type"]!));
        var (lines, values) = (features[0]!["geometry"]!["coordinates"]!.AsArray(), features[0]!["properties"]!["coordinateProperties"]!);
        Assert.Equal("[8,47,400]", lines[0]![0]!.ToJsonString());
        Assert.All([lines, values["times"]!.AsArray(), values["heart"]!.AsArray()], parts =>
            Assert.Equal([101, 51], parts.Select(part => part!.AsArray().Count))
        );
        Assert.Equal(("2024-06-01T08:00:03Z", 103), ((string)values["times"]![0]![3]!, (int)values["heart"]![0]![3]!));
    }

    [Fact]
    public void GeoJson_cuts_a_line_at_the_180th_meridian()
    {
        var ride = TestRide
            .From()
            .North(8)
            .With((sample, i) => sample with { Position = new(10 + (4 * i), i == 0 ? 179 : -177), Elevation = null });
        Assert.Equal(
            "[[[179,10],[180,11]],[[-180,11],[-177,14]]]",
            Features(ride.ToActivity())[0]!["geometry"]!["coordinates"]!.ToJsonString()
        );
    }

    [Fact]
    public void A_GeoJson_line_has_at_least_two_positions() =>
        Assert.Equal(
            """{"type":"LineString","coordinates":[[8,47,400],[8,47,400]]}""",
            Features(TestRide.From().ToActivity())[0]!["geometry"]!.ToJsonString()
        );

    [Fact]
    public void Csv_has_a_row_for_each_point_with_its_step()
    {
        var rows = Rows(Written.Ride);
        string Cells(int row, params string[] columns) => string.Join('|', columns.Select(column => rows[row][column]));
        Assert.Equal(152, rows.Count);
        Assert.Equal(
            "2024-06-01T08:00:00Z|47|8|||-2.5",
            Cells(0, "time", "latitude", "longitude", "distance_since_previous_m", "time_since_previous_s", "temperature_c")
        );
        Assert.Equal(
            "480|8|1|260|1|2",
            Cells(60, "distance_m", "distance_since_previous_m", "time_since_previous_s", "power_w", "segment", "lap")
        );
        Assert.Equal("0|600|2", Cells(101, "distance_since_previous_m", "time_since_previous_s", "segment"));
    }

    [Fact]
    public void Csv_lists_waypoints_where_there_is_nothing_else() =>
        Assert.Equal("\"Village fountain\"", Assert.Single(Rows(Written.Ride with { Tracks = [] }))["name"]);

    [Theory]
    [InlineData("=1+1", "\"'=1+1\"")]
    [InlineData("+41 ride", "\"'+41 ride\"")]
    [InlineData(" \t-2", "\" \t'-2\"")]
    [InlineData("@SUM(A1)", "\"'@SUM(A1)\"")]
    [InlineData("a;=1", "\"a;'=1\"")]
    [InlineData("Zürich-Bern, \"fast\"", "\"Zürich-Bern, \"\"fast\"\"\"")]
    public void Text_in_csv_cannot_become_a_formula(string name, string cell) =>
        Assert.EndsWith($",{cell}\r\n", Written.Text(TestRide.From().ToActivity(name), "csv"));

    [Theory]
    [InlineData("Zürich – Café 🚲", "Zürich – Café 🚲.gpx")]
    [InlineData("../a/b\\c: \"d\"?\r\n", "a b c d.gpx")]
    [InlineData("ride\u202Eexe.", "ride exe.gpx")]
    [InlineData("nul", "_nul.gpx")]
    [InlineData("...", "activity.gpx")]
    [InlineData(null, "activity.gpx")]
    public void Any_name_makes_a_file_name(string? name, string fileName) =>
        Assert.Equal(fileName, ExportNames.For(name, ExportFormat.Gpx));

    [Fact]
    public void A_long_name_is_cut_between_characters() =>
        Assert.Equal(
            $"a{string.Concat(Enumerable.Repeat("🚲", 49))}.gpx",
            ExportNames.For("a" + string.Concat(Enumerable.Repeat("🚲", 99)), ExportFormat.Gpx)
        );
}
