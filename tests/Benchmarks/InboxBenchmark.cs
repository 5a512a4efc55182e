using Microsoft.Data.Sqlite;

namespace RouteViewer.Benchmarks;

/// <summary>A server starts on an inbox of 20,000 files that it has read before. The system's access times tell which it opens.</summary>
internal static class InboxBenchmark
{
    private const int Files = 20_000;

    public static async Task Run()
    {
        using var store = new TestStore(sqlite: true);
        var inbox = Path.Combine(store.Directory, "inbox");
        Task<ServerProcess> Serve() => Product.Serve(store, command => command.ArgumentList.Add($"--RouteViewer:Inbox:Directory={inbox}"));
        List<string> paths;
        using (var server = await Serve())
        {
            using var owner = server.Rider();
            var folder = Path.Combine(inbox, await owner.Register());
            paths = [.. Enumerable.Range(0, Files).Select(i => Write(Path.Combine(folder, $"{i / 100}", $"{i}.gpx")))];
        }

        using (await Serve())
        {
            await Until(store, $"SELECT count(*) = {Files} FROM SyncItems");
        }

        await Execute(store, "UPDATE SyncSources SET LastSuccessAt = NULL");
        paths.ForEach(path => File.SetLastAccessTimeUtc(path, DateTime.UnixEpoch));
        using (await Serve())
        {
            var first = await Report.Milliseconds(() => Until(store, "SELECT count(LastSuccessAt) FROM SyncSources"));

            // A file that was wrongly taken for new would be read once it has settled.
            await Task.Delay(TimeSpan.FromSeconds(8));
            int Opened() => paths.Count(path => File.GetLastAccessTimeUtc(path) > DateTime.UnixEpoch);
            Report.AtMost($"files read by a rescan of {Files:N0}", Opened(), 0, $"scanned {first:0} ms after the start");
            await File.ReadAllBytesAsync(paths[0]);
            Report.AtLeast("files whose reading this file system shows, after one is read", Opened(), 1);
        }
    }

    /// <summary>All have the same content, so that the first scan is short.</summary>
    private static string Write(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, """<gpx version="1.1"><wpt lat="47" lon="8"/></gpx>""");
        return path;
    }

    private static async Task Until(TestStore store, string sql)
    {
        while (await Execute(store, sql) is not 1L)
        {
            await Task.Delay(100);
        }
    }

    private static async Task<object?> Execute(TestStore store, string sql)
    {
        await using var connection = new SqliteConnection($"Data Source={store.SqlitePath}");
        await connection.OpenAsync();
        await using var command = new SqliteCommand(sql, connection);
        return await command.ExecuteScalarAsync();
    }
}
