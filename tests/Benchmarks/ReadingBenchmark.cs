using System.Xml;
using RouteViewer.Core.Reading;

namespace RouteViewer.Benchmarks;

/// <summary>Reading and cleaning a real ride once warm, beside the least that reading its XML can cost.</summary>
internal static class ReadingBenchmark
{
    /// <summary>Enough for the runtime to have compiled its optimised code.</summary>
    private const int WarmUpRounds = 150;

    private const int MeasuredRounds = 51;

    public static async Task Run()
    {
        if (Repository.Corpus is not { } corpus)
        {
            Console.WriteLine($"skipped: {Repository.NoCorpus}");
            return;
        }

        var file = await File.ReadAllBytesAsync(Path.Combine(corpus, "gpx", "strava-ride-power-58km.gpx"));
        List<(double Read, double Bare)> rounds = [];
        while (rounds.Count < WarmUpRounds + MeasuredRounds)
        {
            rounds.Add((await Report.Milliseconds(() => Read(file)), await Report.Milliseconds(() => Skim(file))));
        }

        var warm = rounds[WarmUpRounds..];
        Report.AtMost(
            "read and clean, median ms",
            Report.Median(warm.Select(round => round.Read)),
            30,
            $"{file.Length / 1e6:0.0} MB; a bare XmlReader takes {Report.Median(warm.Select(round => round.Bare)):0.0} ms"
        );
    }

    private static Task Read(byte[] file) =>
        ActivityFiles.Read(new MemoryStream(file), "ride.gpx", new ReadLimits()).Single() is ReadResult.Rejected rejected
            ? throw new InvalidOperationException(rejected.Reason)
            : Task.CompletedTask;

    private static Task Skim(byte[] file)
    {
        using var xml = XmlReader.Create(new MemoryStream(file));
        xml.MoveToContent();
        xml.Skip();
        return Task.CompletedTask;
    }
}
