using System.Diagnostics;

namespace RouteViewer.Benchmarks;

/// <summary>A 500 MB TCX history of 500 activities, through the server and through the command line.</summary>
internal static class HistoryBenchmark
{
    private const int MostMegabytes = 300;

    public static async Task Import()
    {
        var (small, large) = (await Upload(50), await Upload(500));
        Report.AtMost("peak memory of the server, MB", large.Peak, MostMegabytes, $"{small.Peak:0} MB for a tenth");
        Report.AtMost("time, 500 MB / 50 MB", large.Time / small.Time, 12, $"{large.Time / 1000:0.0} s / {small.Time / 1000:0.0} s");
    }

    public static async Task Split()
    {
        using var store = new TestStore();
        var (history, folder) = (MadeUp.History(store.Directory, 500), Path.Combine(store.Directory, "out"));
        var command = ServerProcess.Command(["split", history, "--out", folder, "--format", "kml"], Product.Folder);
        var (clock, peak) = (Stopwatch.StartNew(), 0.0);
        using var process = Process.Start(command)!;
        while (!process.WaitForExit(20))
        {
            try
            {
                peak = Math.Max(peak, Product.PeakMegabytes(process));
            }
            catch (InvalidOperationException)
            {
                // It ended between the two looks.
            }
        }

        Report.AtLeast(
            "KML files written",
            Directory.GetFiles(folder, "*.kml").Length,
            500,
            (await process.StandardOutput.ReadToEndAsync()).Split(" to ")[0]
        );
        Report.AtMost(
            "peak memory, MB",
            peak,
            MostMegabytes,
            $"{new FileInfo(history).Length / 1e6:0} MB in {clock.Elapsed.TotalSeconds:0.0} s"
        );
    }

    private static async Task<(double Time, double Peak)> Upload(int activities)
    {
        using var store = new TestStore();
        using var form = new MultipartFormDataContent
        {
            { new StreamContent(File.OpenRead(MadeUp.History(store.Directory, activities)), 1 << 16), "file", "history.tcx" },
        };
        using var server = await Product.Serve(store);
        using var rider = server.Rider();

        // Both sizes start warm, or compiling would flatter the ratio.
        for (var day = 1; day <= 20; day++)
        {
            await rider.Add(MadeUp.File(3000, Core.Writing.ExportFormat.Tcx, -day));
        }

        var added = 0;
        var time = await Report.Milliseconds(async () =>
            added = (await rider.Send(HttpMethod.Post, Rider.Api, form)).Expect(201).Json["activities"]!.AsArray().Count
        );
        return added == activities
            ? (time, Product.PeakMegabytes(server.Process))
            : throw new InvalidOperationException($"{added} of {activities} activities were added.");
    }
}
