using Microsoft.Data.Sqlite;

namespace RouteViewer.Benchmarks;

/// <summary>Libraries of 10,000 and of 1,000 rides, in each of which every tenth ride is on one commute.</summary>
internal static class RoutesBenchmark
{
    private const int Commute = -1;
    private const int Batch = 50;
    private const int Rounds = 5;

    public static async Task Run()
    {
        using var store = new TestStore(sqlite: true);
        using var server = await Product.Serve(store);
        using Rider owner = server.Rider(),
            beginner = server.Rider();
        foreach (var (rider, count) in new[] { (beginner, 1000), (owner, 10_000) })
        {
            await rider.Register();
            var rides = Enumerable.Range(0, count).Select(i => MadeUpLibrary.Ride(i, route: i % 10 == 0 ? Commute : i));
            var time = await Report.Milliseconds(async () =>
            {
                await MadeUpLibrary.Fill(server, rider, rides);
                await MadeUpLibrary.AwaitMatching(rider);
            });
            Console.WriteLine(
                $"       {count} rides uploaded and matched in {time / 1000:0} s; peak memory {Product.PeakMegabytes(server.Process):0} MB"
            );
        }

        // A line for each pair of repeats would make this about 500.
        Report.AtMost("stored links between ways, for each ride", await Count(store, "WayLinks") / await Count(store, "Activities"), 2);

        var next = 10_000;
        foreach (var (what, isCommute) in new[] { ("on the commute", true), ("on a new route", false) })
        {
            List<(double Large, double Small)> times = [];
            for (var round = 0; round < Rounds; round++)
            {
                var files = Enumerable.Range(next += Batch, Batch).Select(i => MadeUpLibrary.Ride(i, isCommute ? Commute : i)).ToArray();
                times.Add((await Match(server, owner, files), await Match(server, beginner, files)));
            }

            var (large, small) = (Report.Median(times.Select(time => time.Large)), Report.Median(times.Select(time => time.Small)));
            Report.AtMost($"matching a ride {what}, 10,000 / 1,000 rides", large / small, 2, $"{large:0.0} ms / {small:0.0} ms");
        }

        await Pages(server, owner);
    }

    /// <summary>The time from asking for the result until it is complete, for each of some new rides.</summary>
    private static async Task<double> Match(ServerProcess server, Rider owner, TestFile[] files)
    {
        await MadeUpLibrary.Fill(server, owner, files);
        return await Report.Milliseconds(() => MadeUpLibrary.AwaitMatching(owner)) / files.Length;
    }

    /// <summary>One ride, on the commute and with a segment, against the same ride in a library that has no other.</summary>
    private static async Task Pages(ServerProcess server, Rider owner)
    {
        using var newcomer = server.Rider();
        await newcomer.Register();
        var file = MadeUpLibrary.Ride(20_000, Commute);
        var (repeated, alone) = (await owner.DropOne(file), await newcomer.DropOne(file));
        using var script = server.Rider();
        script.Token = await owner.MakeToken();
        var wanted = new
        {
            activityId = repeated,
            fromMeters = 5000,
            toMeters = 8000,
            name = "Halfway",
        };
        var segment = (string)(await script.Post("/api/v1/segments", wanted)).Expect(201).Json["id"]!;
        List<int> pending = [];
        var search = await Report.Milliseconds(async () =>
        {
            do
            {
                pending.Add((int)(await owner.Get($"/api/v1/segments/{segment}/efforts")).Expect(200).Json["pending"]!);
            } while (pending[^1] > 0);
        });
        Console.WriteLine($"       a new segment searched in {search / 1000:0.0} s; rides left meanwhile: {string.Join(", ", pending)}");

        List<(double Repeated, double Alone)> times = [];
        for (var i = 0; i < 500; i++)
        {
            times.Add((await Time(owner, $"/a/{repeated}"), await Time(newcomer, $"/a/{alone}")));
        }

        // Timed apart, since this request empties the caches for whichever page comes next.
        List<double> ranks = [];
        while (ranks.Count < 200)
        {
            ranks.Add(await Time(owner, $"/a/{repeated}/repeats"));
        }

        var (with, without) = (Report.Median(times.Select(time => time.Repeated)), Report.Median(times.Select(time => time.Alone)));
        Report.AtMost("ride page, on the commute / alone", with / without, 1.2, $"{with:0.0} ms / {without:0.0} ms");
        Console.WriteLine($"       its counts and ranks, which the page fetches afterwards: {Report.Median(ranks):0.0} ms");
    }

    private static Task<double> Time(Rider rider, string path) => Report.Milliseconds(async () => (await rider.Get(path)).Expect(200));

    private static async Task<double> Count(TestStore store, string table)
    {
        await using var connection = new SqliteConnection($"Data Source={store.SqlitePath};Mode=ReadOnly;Pooling=false");
        await connection.OpenAsync();
        await using var command = new SqliteCommand($"SELECT count(*) FROM {table}", connection);
        return (long)(await command.ExecuteScalarAsync())!;
    }
}
