using System.Text.Json.Nodes;
using RouteViewer.Web.Cli;

namespace RouteViewer.Web.Tests.Cli;

[Trait("Engine", "Any")]
public class CommandLineTests : CommandTest
{
    [Theory]
    [InlineData("", false)]
    [InlineData("--urls http://localhost:5080", false)]
    [InlineData("RouteViewer:DataDirectory=rides", false)]
    [InlineData("/environment Development", false)]
    [InlineData("info ride.gpx", true)]
    [InlineData("covert a b", true)]
    [InlineData("--help", true)]
    public void Only_a_command_keeps_the_site_from_starting(string line, bool isCommand) =>
        Assert.Equal(isCommand, CommandLine.Handles(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    [Theory]
    [InlineData("covert", "covert")]
    [InlineData("info no-such-ride.gpx", "no-such-ride.gpx")]
    public async Task A_mistake_is_named_and_fails(string line, string named)
    {
        var (exitCode, _, error) = await Run(line.Split(' '));
        Assert.Equal(1, exitCode);
        Assert.Contains(named, error);
    }

    [Theory, InlineData("reset-password ann"), InlineData("import . --user ann")]
    public async Task A_command_in_the_wrong_folder_says_so_and_makes_no_database(string line)
    {
        var (exitCode, _, error) = await Run([.. line.Split(' '), $"--RouteViewer:DataDirectory={PathOf("data")}"]);
        Assert.Equal((1, false), (exitCode, Directory.Exists(PathOf("data"))));
        Assert.Contains("no database", error);
    }

    [Theory]
    [InlineData(@"Distance +2\.00 km")]
    [InlineData(@"Distance +1\.24 mi", "--imperial")]
    public async Task Info_shows_the_figures(string expected, params string[] options)
    {
        var (exitCode, output, error) = await Run(["info", Save(TestFile.Spin()), .. options]);
        Assert.Equal((0, ""), (exitCode, error));
        Assert.Matches(expected, output);
    }

    [Fact]
    public async Task Info_gives_json_with_the_names_of_the_api()
    {
        var activity = JsonNode.Parse((await Run("info", Save(TestFile.Spin()), "--json")).Output)!["activities"]![0]!;
        Assert.Equal(
            ("recorded", "2024-06-01T08:00:00Z", 250),
            ((string)activity["kind"]!, (string)activity["startTime"]!, (int)activity["stats"]!["elapsedSeconds"]!)
        );
    }

    [Fact]
    public async Task Convert_overwrites_only_when_asked()
    {
        var (ride, target) = (Save(TestFile.Spin()), Save(TestFile.Of("ride.TCX", "precious")));
        Assert.Equal((1, "precious"), ((await Run("convert", ride, target)).ExitCode, File.ReadAllText(target)));

        Assert.Equal(0, (await Run("convert", ride, target, "--force", "--course")).ExitCode);
        Assert.Contains("<Course>", File.ReadAllText(target));
        Assert.Equal(["ride.TCX", "ride.gpx"], FilesIn("."));
    }

    [Theory, InlineData("activity"), InlineData("course", "--course"), InlineData("course", "--no-times")]
    public async Task Convert_writes_FIT(string type, params string[] options)
    {
        Assert.Equal(0, (await Run(["convert", Save(TestFile.Spin()), PathOf("ride.fit"), .. options])).ExitCode);
        var file = await GarminSdk.Decode(await File.ReadAllBytesAsync(PathOf("ride.fit")));
        Assert.Equal((type, 251), ((string)file["fileIdMesgs"]![0]!["type"]!, file["recordMesgs"]!.AsArray().Count));
    }

    [Theory, InlineData("out.gpx"), InlineData("out.tcx"), InlineData("out.fit")]
    public async Task Convert_keeps_the_variant(string target)
    {
        var gpx = XmlFixtures.Gpx(TestFile.Loop().ToSamples(), "Test ride");
        var ride = TestFile.Of("in.gpx", gpx.Replace("<trkseg>", "<type>EBikeRide</type><trkseg>", StringComparison.Ordinal));
        Assert.Equal(0, (await Run("convert", Save(ride), PathOf(target))).ExitCode);

        var again = JsonNode.Parse((await Run("info", PathOf(target), "--json")).Output)!["activities"]![0]!;
        Assert.Equal("electric", (string?)again["variant"]);
    }

    [Theory]
    [InlineData("<html>", "out.gpx", "web page")]
    [InlineData("<gpx/>", "out.pdf", ".geojson")]
    public async Task A_conversion_that_fails_says_why_and_writes_nothing(string content, string target, string reason)
    {
        var (exitCode, _, error) = await Run("convert", Save(TestFile.Of("in.gpx", content)), PathOf(target));
        Assert.Equal(1, exitCode);
        Assert.Contains(reason, error);
        Assert.Equal(["in.gpx"], FilesIn("."));
    }
}
