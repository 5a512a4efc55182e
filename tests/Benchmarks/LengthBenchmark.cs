using RouteViewer.Core.Analysis;
using RouteViewer.Core.Reading;
using RouteViewer.Core.Writing;
using RouteViewer.Web.Storage;

namespace RouteViewer.Benchmarks;

/// <summary>A ride of 80,000 points against one of 8,000.</summary>
internal static class LengthBenchmark
{
    public static async Task Run()
    {
        var (usual, longer) = (await Measure(8000, rounds: 150), await Measure(80_000, rounds: 30));
        Report.AtMost("time of upload and first view", longer.Time / usual.Time, 12, $"{longer.Time:0} ms / {usual.Time:0} ms");
        Report.AtMost(
            "memory allocated to read, analyse and encode",
            longer.Allocated / usual.Allocated,
            12,
            $"{longer.Allocated:0.0} MB / {usual.Allocated:0.0} MB"
        );
    }

    private static async Task<(double Time, double Allocated)> Measure(int points, int rounds)
    {
        var file = MadeUp.File(points, ExportFormat.Gpx);
        using var store = new TestStore();
        using var server = await Product.Serve(store);
        List<double> times = [];
        for (var i = 0; i < rounds; i++)
        {
            var (upload, view) = await UploadBenchmark.UploadAndView(server, file);
            times.Add(upload + view);
        }

        return (Report.Median(times.TakeLast(rounds / 3)), Math.Min(Allocated(file), Allocated(file)));
    }

    private static double Allocated(TestFile file)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var activity = ActivityFiles
            .Read(new MemoryStream(file.Bytes), file.Name, new ReadLimits(), CancellationToken.None)
            .Cast<ReadResult.Found>()
            .Single()
            .Activity;
        _ = (ActivitySummary.Of(Profile.Of(activity)), ActivityCodec.Encode(activity));
        return (GC.GetAllocatedBytesForCurrentThread() - before) / 1e6;
    }
}
