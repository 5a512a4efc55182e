using RouteViewer.Core.Writing;

namespace RouteViewer.Benchmarks;

/// <summary>On a busy server: an upload against GPSBabel's read, the first view against the upload, and storage against the file.</summary>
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
        for (var i = 0; i < WarmUps; i++)
        {
            await UploadAndView(server, files[i % files.Length]);
        }

        foreach (var file in files)
        {
            var before = StoredBytes(store);
            List<(double Upload, double View, double Peer)> rounds = [];
            for (var i = 0; i < Rounds; i++)
            {
                var (uploaded, viewed) = await UploadAndView(server, file);
                rounds.Add((uploaded, viewed, await Peer(store, file)));
            }

            var (upload, view, peer) = (
                Report.Median(rounds.Select(r => r.Upload)),
                Report.Median(rounds.Select(r => r.View)),
                Report.Median(rounds.Select(r => r.Peer))
            );
            Report.AtMost(
                $"{file.Name}, {file.Bytes.Length / 1e6:0.0} MB: upload / GPSBabel's read",
                upload / peer,
                0.4,
                $"{upload:0.0} ms / {peer:0.0} ms"
            );
            Report.AtMost("  first view / upload", view / upload, 1, $"{view:0.0} ms");
            Report.AtMost("  stored, % of the file", 100.0 * (StoredBytes(store) - before) / Rounds / file.Bytes.Length, 15);
        }
    }

    /// <summary>A real ride of 2.9 MB; a made-up one of that size where there is no corpus.</summary>
    public static TestFile LargeGpx() =>
        Repository.Corpus is { } corpus
            ? new TestFile("ride.gpx", File.ReadAllBytes(Path.Combine(corpus, RealFiles[0])))
            : MadeUp.File(8000, ExportFormat.Gpx);

    /// <summary>The milliseconds that GPSBabel takes to read a file, which is left in the store's folder.</summary>
    public static async Task<double> Peer(TestStore store, TestFile file)
    {
        var path = Path.Combine(Directory.CreateDirectory(store.Directory).FullName, file.Name);
        await File.WriteAllBytesAsync(path, file.Bytes);
        var format = path.EndsWith(".gpx", StringComparison.Ordinal) ? "gpx" : "gtrnctr";
        return await Report.Milliseconds(() => Product.Run("gpsbabel", "-t", "-i", format, "-f", path));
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
