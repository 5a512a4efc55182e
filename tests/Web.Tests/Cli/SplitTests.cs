using RouteViewer.Core.Reading;
using RouteViewer.Web.Tests.Features.Editing;

namespace RouteViewer.Web.Tests.Cli;

[Trait("Engine", "Any")]
public class SplitTests : CommandTest
{
    private static string Activity(int day, string sport = "Biking") =>
        XmlFixtures.TcxActivity(TestRide.From(start: TestRide.Start.AddDays(day)).North(80).ToSamples(), sport);

    /// <summary>Out of order, from Saturday 1 June 2024 on.</summary>
    private string History() =>
        Save(
            TestFile.Of(
                "history.tcx",
                XmlFixtures.Tcx($"<Activities>{Activity(0)}{Activity(30)}{Activity(1, "Running")}{Activity(0)}</Activities>")
            )
        );

    [Theory]
    [InlineData(
        "activity",
        "2024-06-01-080000-ride-2.tcx:1 2024-06-01-080000-ride.tcx:1 2024-06-02-080000-run.tcx:1 2024-07-01-080000-ride.tcx:1"
    )]
    [InlineData("day", "2024-06-01-ride.tcx:2 2024-06-02-run.tcx:1 2024-07-01-ride.tcx:1")]
    [InlineData("week", "2024-W22-mixed.tcx:3 2024-W27-ride.tcx:1")]
    [InlineData("month", "2024-06-mixed.tcx:3 2024-07-ride.tcx:1")]
    public async Task Files_are_named_by_date_and_sport_and_hold_every_activity(string by, string expected)
    {
        int CountIn(string name) =>
            ReadingPromises
                .Read(File.ReadAllBytes(PathOf($"out/{name}")))
                .Count(result => result is ReadResult.Found { Activity.PointCount: 11 });
        Assert.Equal(0, (await Run("split", History(), "--out", PathOf("out"), "--by", by)).ExitCode);
        Assert.Equal(expected, string.Join(' ', FilesIn("out").Select(name => $"{name}:{CountIn(name)}")));
    }

    [Fact]
    public async Task A_file_that_exists_is_left_alone_and_the_rest_are_written()
    {
        Directory.CreateDirectory(PathOf("out"));
        var precious = Save(TestFile.Of("out/2024-06-02-080000-run.kml", "precious"));
        var (exitCode, output, error) = await Run("split", History(), "--out", PathOf("out"), "--format", "kml");
        Assert.Equal((1, "precious", 4), (exitCode, File.ReadAllText(precious), FilesIn("out").Length));
        Assert.StartsWith("Wrote 3 files", output);
        Assert.Contains("--force", error);
    }
}
