using System.Collections.Concurrent;
using RouteViewer.Core.Model;

namespace RouteViewer.Benchmarks;

/// <summary>What a point costs on a long ride, and many trackers with many followers.</summary>
internal static class TrackerBenchmark
{
    private const int Trackers = 200;
    private const int FollowersEach = 5;
    private const int Rounds = 8;
    private const int TimedPoints = 100;
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    public static async Task Run()
    {
        using var store = new TestStore();
        using var server = await Product.Serve(store);
        using var owner = server.Rider();
        await PointCost(owner, 200);
        var (few, many) = (await PointCost(owner, 200), await PointCost(owner, 20_000));
        Report.AtMost("a point's answer at 20,000 points / at 200", many / few, 2, $"{many:0.0} ms / {few:0.0} ms");
        await Crowd(owner);
    }

    /// <summary>A ride with a point every five seconds, which is at the given one now.</summary>
    private static List<Sample> Ride(int pointsSoFar) =>
        Phone.PointsOf(TestRide.From(start: DateTimeOffset.UtcNow - (Interval * pointsSoFar)).North(40 * (pointsSoFar + TimedPoints)));

    private static async Task<double> PointCost(Rider owner, int pointsSoFar)
    {
        using var phone = await Phone.Of(owner);
        var points = Ride(pointsSoFar);
        await phone.SendAll(points.Take(pointsSoFar));
        await UntilFollowed(phone);
        await Task.Delay(TimeSpan.FromSeconds(2));
        List<double> times = [];
        foreach (var point in points.Skip(pointsSoFar))
        {
            times.Add(await Report.Milliseconds(async () => (await phone.Send(point)).Expect(200)));
        }

        return Report.Median(times);
    }

    private static async Task UntilFollowed(Phone phone)
    {
        while (await phone.Followed() is null)
        {
            await Task.Delay(50);
        }
    }

    private static async Task Crowd(Rider owner)
    {
        const int PointsSoFar = 200;
        var (phones, slowestStart) = (new List<(Phone Phone, List<Sample> Points)>(), 0.0);
        for (var i = 0; i < Trackers; i++)
        {
            // Each is a kilometre from the last, or they would all be one ride sent twice.
            var points = Ride(PointsSoFar).ConvertAll(p => p with { Position = p.Position!.Value with { Longitude = 9 + (i * 0.013) } });
            phones.Add((await Phone.Of(owner), points));
            await phones[i].Phone.SendAll(points.Take(PointsSoFar));
            if (i % 20 == 19)
            {
                slowestStart = Math.Max(slowestStart, await Report.Milliseconds(() => UntilFollowed(phones[i].Phone)));
            }
        }

        Report.AtMost("seconds until the last of 20 new rides is in the library", slowestStart / 1000, 5);
        ConcurrentBag<double> times = [];
        var errors = 0;
        async Task Repeat(Func<int, Task<Answer>> ask)
        {
            await Task.Delay(Interval * Random.Shared.NextDouble());
            using var timer = new PeriodicTimer(Interval);
            for (var round = 0; round < Rounds; round++, await timer.WaitForNextTickAsync())
            {
                try
                {
                    times.Add(await Report.Milliseconds(async () => (await ask(round)).Expect(200)));
                }
                catch (Exception)
                {
                    Interlocked.Increment(ref errors);
                }
            }
        }

        await Task.WhenAll(
            phones.SelectMany(each =>
                Enumerable
                    .Range(0, FollowersEach)
                    .Select(_ => Repeat(_ => each.Phone.State()))
                    .Append(Repeat(round => each.Phone.Send(each.Points[PointsSoFar + round])))
            )
        );
        var detail = $"{times.Count} answers, median {Report.Median(times):0} ms, slowest {times.Max():0} ms";
        Report.AtMost($"errors with {Trackers} trackers and {Trackers * FollowersEach} followers", errors, 0, detail);
        phones.ForEach(each => each.Phone.Dispose());
    }
}
