using RouteViewer.Web.Tests.Features.Library;

namespace RouteViewer.Web.Tests.Cli;

public class ImportTests : CommandTest
{
    [Fact]
    public async Task Folders_and_archives_reach_the_library_of_a_running_site_once()
    {
        var site = await TestSite.Shared;
        using var rider = site.Rider();
        var name = await rider.Register();
        Directory.CreateDirectory(PathOf("rides/2024"));
        Save(TestFile.Spin(0, "A") with { Name = "rides/2024/a.gpx" });
        Save(TestFile.Of("rides/bad.fit", "Not a ride"));
        var zip = Save(
            new TestFile(
                "export.zip",
                Packing.Zip(("a.gpx", TestFile.Spin(0, "A again").Bytes), ("b.gpx.gz", Packing.Gzip(TestFile.Spin(1, "B").Bytes)))
            )
        );
        async Task<(int ExitCode, string Output, string Error)> Import(string user, params string[] paths) =>
            await Run(["import", .. paths, "--user", user, .. await site.Store.Arguments()]);

        var (exitCode, output, error) = await Import(name, PathOf("rides"), zip);

        Assert.Equal(
            (1, "2 added, 1 already there, 1 refused.", true),
            (exitCode, output.Trim(), error.StartsWith(PathOf("rides/bad.fit"), StringComparison.Ordinal))
        );
        Assert.Equal("B A", await rider.Cards("/library"));
        Assert.Equal((0, $"0 added, 2 already there, 0 refused.{Environment.NewLine}", ""), await Import(name, zip));
        Assert.Contains("no account named nobody", (await Import("nobody", zip)).Error);
    }
}
