using System.Text.Json.Nodes;
using RouteViewer.Core.Geo;
using RouteViewer.Web.Tests.Cli;

namespace RouteViewer.Web.Tests.Features.Catalogue;

[Trait("Engine", "Any")]
public class CompileTests : CommandTest
{
    [Fact]
    public async Task A_folder_becomes_a_catalogue_with_the_same_bytes_each_time_and_a_bad_file_stops_nothing()
    {
        var tour = TestRide.From(47.5, 8.5).North(3000).East(1000).Jump(kilometers: 5).North(2000);
        Directory.CreateDirectory(PathOf("tiles"));
        Directory.CreateDirectory(PathOf("in/deeper"));
        string[] inputs =
        [
            Save(Routes.Line("Line", Routes.ClashingLatitudes[0]) with { Name = "in/line.GPX" }),
            Save(TestFile.Of("in/deeper/tour.gpx", XmlFixtures.Gpx(XmlFixtures.GpxTrack(tour.ToSamples(), "")))),
            Save(TestFile.Of("in/bad.gpx", "<html><body>Sign in</body></html>")),
            Save(TestFile.Of("in/README.md", "Our routes")),
        ];
        Save(new TestFile("tiles/N47E008.hgt", TestTile.Slope));
        var before = inputs.Select(File.ReadAllBytes).ToList();

        var (exitCode, output, error) = await Compile("in", "in/site", "--base-url", "https://club.example/routes/");

        Assert.Equal((1, true), (exitCode, output.Contains("Compiled 2 routes")));
        Assert.Matches(@"(?s)in.bad\.gpx: .*tour\.gpx: It has no name.*tour\.gpx: It has no description", error);
        Assert.DoesNotMatch("README|line.GPX", error);
        var walks = Walks("in/site");
        Assert.Equal(walks.Select(walk => (string)walk["id"]!).Order(StringComparer.Ordinal), walks.Select(walk => (string)walk["id"]!));
        var line = walks.Single(walk => (string?)walk["name"] == "Line");
        Assert.Equal(
            ["id", "filename", "name", "description", "author", "tags", "length", "ascent", "polyline", "ele", "segments"],
            line.AsObject().Select(field => field.Key)
        );
        Assert.Equal(
            (
                Routes.ClashingId,
                $"https://club.example/routes/gpx/route_{Routes.ClashingId}.gpx",
                "A \"fine\" line",
                "Zoë",
                """["Zug","easy","steep"]""",
                2760
            ),
            (
                (string?)line["id"],
                (string?)line["filename"],
                (string?)line["description"],
                (string?)line["author"],
                line["tags"]!.ToJsonString(),
                (int)line["length"]!
            )
        );

        var toured = walks.Single(walk => walk != line);
        var segments = toured["segments"]!.AsArray();
        Assert.Equal((6000, null), ((int)toured["length"]!, toured["tags"]));
        Assert.InRange((int)toured["ascent"]!, 51, 56);
        Assert.Equal([(4000, 3), (2000, 2)], segments.Select(segment => ((int)segment!["length"]!, Pairs(segment["polyline"]).Count)));
        Assert.Equal(
            (5, 100, (0, 1600), 6000, 0),
            (
                Pairs(toured["polyline"]).Count,
                Pairs(toured["ele"]).Count,
                Pairs(toured["ele"])[0],
                Pairs(toured["ele"])[^1].Item1,
                Pairs(segments[1]!["ele"])[0].Item1
            )
        );
        var gpx = await File.ReadAllTextAsync(PathOf($"in/site/gpx/route_{toured["id"]}.gpx"));
        Assert.Equal((false, true), (gpx.Contains("<time>"), gpx.Contains("<ele>1600</ele>")));

        var first = Contents("in/site");
        Assert.Equal(error, (await Compile("in", "in/site", "--base-url", "https://club.example/routes/")).Error);
        Assert.Equal(0, (await Compile("in/site/gpx", "again", "--base-url", "https://club.example/routes")).ExitCode);
        Assert.Equal(first, Contents("in/site"));
        Assert.Equal(Contents("in/site/gpx"), Contents("again/gpx"));
        Assert.Equal(before, inputs.Select(File.ReadAllBytes));
        Assert.False(Directory.Exists(PathOf("data")));
    }

    [Fact]
    public async Task A_folder_of_tiles_that_is_not_there_is_warned_of()
    {
        var route = Save(TestFile.Spin());
        var (exitCode, _, error) = await Run(
            "compile",
            route,
            "--out",
            PathOf("site"),
            $"--RouteViewer:Elevation:Directory={PathOf("tiels")}"
        );
        Assert.Equal((0, true), (exitCode, error.Contains($"no folder of terrain tiles at {PathOf("tiels")}")));
    }

    [Fact]
    public async Task Two_routes_with_one_id_are_reported_and_neither_a_route_nor_the_input_is_overwritten()
    {
        Directory.CreateDirectory(PathOf("in"));
        Save(Routes.Line("A", Routes.ClashingLatitudes[0]) with { Name = "in/a.gpx" });
        Save(Routes.Line("B", Routes.ClashingLatitudes[1]) with { Name = "in/b.gpx" });
        Save(Routes.Line("C", Routes.ClashingLatitudes[0]) with { Name = "in/c.gpx" });

        var (exitCode, _, error) = await Compile("in", "out");
        Assert.Equal(
            (1, "A", $"gpx/route_{Routes.ClashingId}.gpx"),
            (exitCode, (string?)Assert.Single(Walks("out"))["name"], (string?)Walks("out")[0]["filename"])
        );
        Assert.Matches(
            $@"(?s)b\.gpx: A different route, \S+a\.gpx, has the same id, {Routes.ClashingId}.*c\.gpx: It is the same route as",
            error
        );

        var first = Contents("out");
        Assert.Contains("has the same id", (await Compile("in/b.gpx", "out", "--force")).Error);
        Assert.Contains("--force", (await Compile("in/c.gpx", "out")).Error);
        Assert.Contains("Choose another folder", (await Compile("out/gpx", "out", "--force")).Error);
        Assert.Contains("no file or folder", (await Compile("nowhere", "out", "--force")).Error);
        Assert.Equal(first, Contents("out"));
        Assert.Equal((0, "C"), ((await Compile("in/c.gpx", "out", "--force")).ExitCode, (string?)Walks("out")[0]["name"]));
    }

    [Fact]
    public async Task A_real_clubs_routes_get_the_entries_that_its_own_site_has()
    {
        Assert.SkipWhen(Repository.Corpus is null, Repository.NoCorpus);
        var theirs = Walks(Path.Combine(Repository.Corpus!, "catalogue"));

        var (exitCode, _, error) = await Compile(
            Path.Combine(Repository.Corpus!, "catalogue"),
            "out",
            "--base-url",
            "https://routes.ubes.co.uk"
        );

        Assert.Equal((0, ""), (exitCode, error));
        string[] same = ["id", "filename", "name", "description", "author", "tags"];
        Assert.Equal(
            theirs.SelectMany(walk => same.Select(key => walk[key]!.ToJsonString())),
            Walks("out").SelectMany(walk => same.Select(key => walk[key]!.ToJsonString()))
        );
        Assert.All(theirs.Zip(Walks("out")), pair =>
            Assert.InRange((double)pair.Second["length"]! / (double)pair.First["length"]!, 0.995, 1.005)
        );
    }

    private static List<(int, int)> Pairs(JsonNode? encoded) =>
        [
            .. EncodedPolyline
                .Decode((string)encoded!)
                .Select(pair => ((int)Math.Round(pair.Latitude * 1e5), (int)Math.Round(pair.Longitude * 1e5))),
        ];

    private Task<(int ExitCode, string Output, string Error)> Compile(string input, string output, params string[] options) =>
        Run([
            "compile",
            PathOf(input),
            "--out",
            PathOf(output),
            .. options,
            $"--RouteViewer:Elevation:Directory={Directory.CreateDirectory(PathOf("tiles")).FullName}",
            $"--RouteViewer:DataDirectory={PathOf("data")}",
        ]);

    private List<JsonNode> Walks(string folder) =>
        [.. JsonNode.Parse(File.ReadAllBytes(Path.Combine(PathOf(folder), "walks.json")))!.AsArray().OfType<JsonNode>()];

    private List<string> Contents(string folder) =>
        [.. Directory.GetFiles(PathOf(folder), "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(File.ReadAllText)];
}
