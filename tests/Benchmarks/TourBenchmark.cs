using RouteViewer.Browser.Tests;
using RouteViewer.Core.Writing;

namespace RouteViewer.Benchmarks;

/// <summary>A friend opens a tour of 60 days of 8,000 points each, against opening one such day.</summary>
internal static class TourBenchmark
{
    private const int Days = 60;
    private const int Rounds = 5;

    public static async Task Run()
    {
        using var store = new TestStore();
        var (rides, tour) = await Fill(store);
        List<(double Tour, double Ride)> first = [],
            shown = [];
        foreach (var ride in rides.Take(Rounds))
        {
            // A server that has just started has nothing cached.
            using var server = await Product.Serve(store);
            using var friend = server.Rider();
            await Task.Delay(TimeSpan.FromSeconds(12));
            var rideTime = await Report.Milliseconds(async () => (await friend.Get($"/a/{ride}")).Expect(200));
            first.Add((await Report.Milliseconds(async () => (await friend.Get($"/t/{tour}")).Expect(200)), rideTime));
            shown.Add((await UntilShown($"{server.Url}/t/{tour}"), await UntilShown($"{server.Url}/a/{ride}")));
        }

        foreach (var (what, times) in new[] { ("the first answer after a start", first), ("until the map is drawn", shown) })
        {
            var (tourTime, rideTime) = (Report.Median(times.Select(time => time.Tour)), Report.Median(times.Select(time => time.Ride)));
            Report.AtMost($"tour / ride, {what}", tourTime / rideTime, 5, $"{tourTime:0} ms / {rideTime:0} ms");
        }
    }

    private static async Task<(List<string> Rides, string Tour)> Fill(TestStore store)
    {
        using var server = await Product.Serve(store);
        using var owner = server.Rider();
        List<string> rides = [];
        for (var day = 0; day < Days; day++)
        {
            rides.Add(await owner.Add(MadeUp.File(8000, ExportFormat.Gpx, day)));
            await owner.Patch(rides[^1], new { hideEndsMeters = 400 });
        }

        return (rides, await owner.MakeTour("A long way", [.. rides]));
    }

    private static async Task<double> UntilShown(string link)
    {
        await using var browser = await (await Chromium.Browser).NewContextAsync();
        var page = await browser.NewPageAsync();
        return await Report.Milliseconds(async () =>
        {
            await page.GotoAsync(link);
            await page.WaitForSelectorAsync("[data-stage=ready]");
        });
    }
}
