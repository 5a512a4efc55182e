using System.Diagnostics;
using System.Text.Json.Nodes;

namespace RouteViewer.Browser.Tests;

/// <summary>Playwright drives only its own build of Firefox, so a script with Puppeteer drives the one that is installed.</summary>
public class FirefoxTests
{
    [Fact]
    public async Task A_rider_uploads_a_ride_and_hides_its_ends_and_a_friend_opens_the_link()
    {
        var firefox = Environment.GetEnvironmentVariable("FIREFOX") ?? Programs.OnPath("firefox-esr", "firefox");
        Assert.SkipWhen(firefox is null, "Firefox is not installed. Name it in FIREFOX.");
        var cancel = TestContext.Current.CancellationToken;
        await using var site = await TestSite.Start();
        var file = Path.Combine(site.Store.Directory, "ride.gpx");
        await File.WriteAllBytesAsync(file, TestFile.Gpx(TestFile.Loop(), "Lake loop").Bytes, cancel);

        var script = Path.Combine(Repository.Root, "tests/Browser.Tests/firefox.js");
        using var node = Process.Start(new ProcessStartInfo("node", [script, firefox, site.Url, file]) { RedirectStandardOutput = true })!;
        var output = await node.StandardOutput.ReadToEndAsync(cancel);
        await node.WaitForExitAsync(cancel);

        Assert.Equal(0, node.ExitCode);
        var seen = JsonNode.Parse(output)!;
        Assert.Empty(seen["errors"]!.AsArray());
        Assert.Equal(("Lake loop", 0), ((string?)seen["title"], (int?)seen["overflow"]));
        Assert.InRange((double)seen["kilometers"]!, 14, 15.2);
        Assert.InRange((double)seen["lineWidth"]!, 100, 500);
        Assert.Contains("bpm", (string?)seen["readout"]);
    }
}
