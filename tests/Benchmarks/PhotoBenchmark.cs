using RouteViewer.Browser.Tests;
using RouteViewer.Core.Writing;

namespace RouteViewer.Benchmarks;

/// <summary>Twenty 12-megapixel photos in one request, and what they add to the ride's page.</summary>
internal static class PhotoBenchmark
{
    private const int Count = 20;

    public static async Task Run()
    {
        using var store = new TestStore();
        using var server = await Product.Serve(store);
        using var owner = server.Rider();
        var id = await owner.Add(MadeUp.File(8000, ExportFormat.Gpx));
        var large = new TestPhoto
        {
            Width = 4032,
            Height = 3024,
            Orientation = 6,
            IsDetailed = true,
        };
        var files = Enumerable
            .Range(0, Count)
            .Select(i => (large with { Seed = i, Time = TestRide.Start.AddSeconds(i * 390) }).File())
            .ToArray();
        var without = await PageBytes($"{server.Url}/a/{id}");

        var time = await Report.Milliseconds(async () => (await owner.SendPhotos(id, files)).Expect(201));

        Report.AtLeast(
            "photos added",
            (await owner.Photos(id)).Count,
            Count,
            $"{files.Sum(file => file.Bytes.Length) / 1e6:0} MB in {time / 1000:0.0} s"
        );
        Report.AtMost("peak memory of the server, MB", Product.PeakMegabytes(server.Process), 400);
        Report.AtMost("kB more for the page, with every thumbnail", (await PageBytes($"{server.Url}/a/{id}") - without) / 1000, 150);
    }

    private static async Task<double> PageBytes(string link)
    {
        await using var browser = await (await Chromium.Browser).NewContextAsync();
        var page = await browser.NewPageAsync();
        await page.GotoAsync(link, new() { WaitUntil = Microsoft.Playwright.WaitUntilState.NetworkIdle });
        return await page.EvaluateAsync<double>(
            """
            async () => {
              await Promise.all([...document.querySelectorAll(".photo-strip img")].map((img) => Object.assign(img, { loading: "eager" }).decode()));
              return ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type))
                .filter((entry) => entry.name.startsWith(location.origin + "/")).reduce((sum, entry) => sum + entry.transferSize, 0);
            }
            """
        );
    }
}
