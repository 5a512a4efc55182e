using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Writing;

namespace RouteViewer.Benchmarks;

/// <summary>A library of 10,000 activities. All are public and start in one hidden zone, so Explore has as many.</summary>
internal static class LibraryBenchmark
{
    private const int WarmUps = 300;
    private const int Rounds = 200;
    private const double TargetMilliseconds = 50;

    /// <summary>Holds 47° N 8° E, where every ride starts.</summary>
    private const string Tile = "heat/10/534/360.png";

    private static readonly string[] Places =
    [
        "Zürich",
        "Albis",
        "Lake",
        "Forest",
        "Hütten",
        "Sihl",
        "Rigi",
        "Reuss",
        "Baden",
        "Zug",
        "Aarau",
        "Küssnacht",
    ];
    private static readonly string[] Tags = ["gravel", "club", "commute", "hills", "rain", "café", "race"];

    public static async Task Run()
    {
        using var store = new TestStore();
        using var server = await Product.Serve(store);
        using Rider owner = server.Rider(),
            visitor = server.Rider(),
            beginner = server.Rider();
        await owner.Register();
        (await owner.Submit("/account/preferences", ("defaultVisibility", "Public"))).Expect(200);
        (await owner.Submit("/account/zones", ("latitude", "47"), ("longitude", "8"), ("radiusMeters", "400"))).Expect(200);
        await beginner.Register();
        await Fill(server, owner, 10_000);
        await Fill(server, beginner, 1000);

        // In turns, so that the runtime's optimising and the machine's other work fall on both alike.
        List<double> smaller = [];
        var large = Report.Median(
            await Times(async _ =>
            {
                smaller.Add(await Time(beginner, "/library"));
                return await Time(owner, "/library");
            })
        );
        var small = Report.Median(smaller.Skip(WarmUps));
        Report.AtMost("library page, 10,000 / 1,000 activities", large / small, 2, $"{large:0.0} ms / {small:0.0} ms");

        foreach (var (rider, list) in new[] { (owner, "/library"), (visitor, "/explore") })
        {
            await Once(rider, $"{list}/{Tile}", $"{list}/totals", $"{list}?area=8.05,47.05,8.1,47.1");
            await Usually(rider, $"{list} page", _ => list);
            await Usually(rider, $"{list} search, a new one each time", i => $"{list}?q={Places[i % Places.Length]}+{i}");
            await Usually(rider, $"{list} search with thousands of matches", i => $"{list}?q={Places[i % Places.Length]}");
            await Usually(rider, $"{list} by distance", _ => $"{list}?sort=-distance");
            await Usually(rider, $"{list} warm heatmap tile", _ => $"{list}/{Tile}");
        }

        await Once(visitor, "/walks.json");
    }

    private static async Task Fill(ServerProcess server, Rider account, int count)
    {
        using var script = server.Rider();
        script.Token = await account.MakeToken();
        foreach (var batch in Enumerable.Range(0, count).Chunk(100))
        {
            (await script.Upload([.. batch.Select(Ride)])).Expect(201);
        }
    }

    /// <summary>A winding 20 to 60 km with a point every 40 m, three to a day.</summary>
    private static TestFile Ride(int number)
    {
        const int StepMeters = 40,
            StepSeconds = 6;
        var (random, start) = (new Random(number), TestRide.Start.AddHours(-8 * number));
        var ride = TestRide.From(start: start);
        for (var (steps, bearing) = (random.Next(500, 1500), random.Next(360)); steps > 0; steps--, bearing += random.Next(-25, 26))
        {
            ride.Go(bearing, StepMeters, speed: StepMeters, climb: 2 * Math.Sin(steps / 40.0));
        }

        var activity = ride.With((sample, i) => sample with { Time = UnixTime.ToSeconds(start) + (i * StepSeconds) }).ToActivity() with
        {
            Name = $"{string.Join(" to ", random.GetItems(Places, 2))} {number}",
            Description =
                $"By way of {string.Join(", ", random.GetItems(Places, 3))}, with a stop for coffee and a headwind all the way home.",
            Tags = random.GetItems(Tags, random.Next(3)),
        };
        var bytes = new MemoryStream();
        ExportFormat.Gpx.Write(new Export(Profile.Of(activity)), bytes);
        return new TestFile($"{number}.gpx", bytes.ToArray());
    }

    private static async Task Usually(Rider rider, string what, Func<int, string> path)
    {
        var times = await Times(rider, path);
        Report.AtMost(
            $"{what}, ms at the 95th percentile",
            times[Rounds * 95 / 100],
            TargetMilliseconds,
            $"median {Report.Median(times):0.0} ms"
        );
    }

    /// <summary>What the first to ask waits for, before anything is cached.</summary>
    private static async Task Once(Rider rider, params string[] paths)
    {
        foreach (var path in paths)
        {
            Console.WriteLine($"       {path}, the first time: {await Time(rider, path):0} ms");
        }
    }

    private static Task<List<double>> Times(Rider rider, Func<int, string> path) => Times(i => Time(rider, path(i)));

    /// <summary>In ascending order.</summary>
    private static async Task<List<double>> Times(Func<int, Task<double>> time)
    {
        List<double> times = [];
        for (var i = 0; i < WarmUps + Rounds; i++)
        {
            times.Add(await time(i));
        }

        return [.. times.Skip(WarmUps).Order()];
    }

    private static Task<double> Time(Rider rider, string path) =>
        Report.Milliseconds(async () => (await rider.Get(path, ("Accept-Encoding", "br"))).Expect(200));
}
