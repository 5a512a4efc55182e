using RouteViewer.Core.Writing;

namespace RouteViewer.Benchmarks;

/// <summary>A whole upload against GPSBabel's reading alone, the first view against the upload, and storage against the file.</summary>
internal static class UploadBenchmark
{
    /// <summary>The runtime goes on optimising the frameworks for about this many, on one of the cores.</summary>
    private const int WarmUps = 400;

    private const int Rounds = 41;

    private static readonly string[] RealFiles = ["gpx/strava-ride-power-58km.gpx", "tcx/endomondo-ride.tcx"];

    public static async Task Run()
    {
        TestFile[] files =
        [
            MadeUp.File(8000, ExportFormat.Gpx),
            MadeUp.File(8000, ExportFormat.Tcx),
            .. Repository.Corpus is { } corpus
                ? RealFiles.Select(name => new TestFile(Path.GetFileName(name), File.ReadAllBytes(Path.Combine(corpus, name))))
                : [],
        ];
        using var store = new TestStore();
        using var server = await Product.Serve(store);
        List<double> early = [];
        while (early.Count < WarmUps)
        {
            early.Add((await UploadAndView(server, files[early.Count % files.Length])).Upload);
        }

        Console.WriteLine(
            $"       a new server: {early[0]:0} ms for the first upload, "
                + $"a median of {Report.Median(early[1..Rounds]):0} ms for the next {Rounds - 1}"
        );

        foreach (var file in files)
        {
            var path = Path.Combine(store.Directory, file.Name);
            await File.WriteAllBytesAsync(path, file.Bytes);
            var before = StoredBytes(store);
            List<(double Upload, double View, double Peer)> rounds = [];
            for (var i = 0; i < Rounds; i++)
            {
                var (uploaded, viewed) = await UploadAndView(server, file);
                rounds.Add(
                    (
                        uploaded,
                        viewed,
                        await Report.Milliseconds(() =>
                            Product.Run(
                                "gpsbabel",
                                "-t",
                                "-i",
                                path.EndsWith(".gpx", StringComparison.Ordinal) ? "gpx" : "gtrnctr",
                                "-f",
                                path
                            )
                        )
                    )
                );
            }

            var (upload, view, peer) = (
                Report.Median(rounds.Select(r => r.Upload)),
                Report.Median(rounds.Select(r => r.View)),
                Report.Median(rounds.Select(r => r.Peer))
            );
            Report.AtMost(
                $"{file.Name}, {file.Bytes.Length / 1e6:0.0} MB: upload / GPSBabel's read",
                upload / peer,
                1 / 3.0,
                $"{upload:0.0} ms / {peer:0.0} ms"
            );
            Report.AtMost("  first view / upload", view / upload, 1, $"{view:0.0} ms");
            Report.AtMost("  stored, % of the file", 100.0 * (StoredBytes(store) - before) / Rounds / file.Bytes.Length, 15);
        }
    }

    /// <summary>The milliseconds of a new guest's upload, and of a stranger's first view of it.</summary>
    public static async Task<(double Upload, double View)> UploadAndView(ServerProcess server, TestFile file)
    {
        using Rider owner = server.Rider(),
            visitor = server.Rider();
        var id = "";
        return (
            await Report.Milliseconds(async () => id = await owner.Add(file)),
            await Report.Milliseconds(async () => (await visitor.Get($"/a/{id}", ("Accept-Encoding", "br"))).Expect(200))
        );
    }

    /// <summary>The size of the database, with what is still in its log.</summary>
    private static long StoredBytes(TestStore store)
    {
        using var connection = new Microsoft.Data.Sqlite.SqliteConnection($"Data Source={store.SqlitePath};Pooling=false");
        connection.Open();
        using var size = new Microsoft.Data.Sqlite.SqliteCommand(
            "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size",
            connection
        );
        return (long)size.ExecuteScalar()!;
    }
}
