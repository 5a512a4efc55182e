using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Storage;
using RouteViewer.Web.Tests.Features.Editing;

namespace RouteViewer.Web.Tests.Storage;

[Trait("Engine", "Sqlite")]
public class KillTests
{
    /// <summary>Each takes a new server process, and so about ten seconds.</summary>
    private const int Kills = 8;
    private const int Riders = 3;

    private readonly ConcurrentDictionary<string, (int Day, int Edits)> answered = [];
    private int days;

    [Fact]
    public async Task After_each_of_eight_kills_every_answered_request_is_there_and_nothing_is_half_there()
    {
        using var store = new TestStore(sqlite: true);
        string? token = null;
        var random = new Random(1);
        for (var kill = 0; kill < Kills; kill++)
        {
            Task[] work;

            // A server that lives for seconds gains nothing from optimising its code.
            using (var server = await ServerProcess.Start(store, adjust: command => command.Environment["DOTNET_TC_CallCounting"] = "0"))
            {
                using var first = server.Rider();
                first.Token = token;
                await Upload(first);
                token = first.Token;
                var edited = new TaskCompletionSource();
                work = [.. Enumerable.Range(0, Riders).Select(_ => WorkUntilKilled(server, token, edited))];
                await await Task.WhenAny([edited.Task, .. work]);
                await Task.Delay(random.Next(150));
            }

            await Task.WhenAll(work);
        }

        await using var site = await TestSite.On(store);
        using var rider = site.Rider();
        rider.Token = token;
        await using var db = SqliteEngine.Open(store.SqlitePath, SqliteOpenMode.ReadOnly);
        Assert.Equal(
            "ok",
            await db.Database.SqlQuery<string>($"SELECT integrity_check AS Value FROM pragma_integrity_check").SingleAsync()
        );
        var stored = await db.Activities.Select(activity => activity.PublicId).ToListAsync();
        Assert.Empty(answered.Keys.Except(stored));
        Assert.InRange(answered.Values.Sum(ride => ride.Edits), Kills, int.MaxValue);
        Assert.Equal((stored.Count, stored.Count), (await db.Uploads.CountAsync(), await db.Listings.CountAsync()));
        foreach (var id in stored)
        {
            // An edit is there with both its step of the history and its effect, or with neither.
            var state = (await rider.Get(Edits.Url(id))).Expect(200).Json;
            var edits = state["history"]!.AsArray().Count;
            var day = (int)((DateTimeOffset)state["activity"]!["startTime"]! - TestRide.Start).TotalDays;
            Assert.Equal((2000 - (400 * edits), edits), (await rider.Meters(id), (int)state["revision"]!));
            Assert.Equal(TestFile.Spin(day).Bytes, (await rider.Get($"/a/{id}/original")).Bytes);
            Assert.True(!answered.TryGetValue(id, out var known) || (known.Day == day && edits >= known.Edits));
        }
    }

    private async Task<string> Upload(Rider rider)
    {
        var day = Interlocked.Increment(ref days);
        var id = await rider.Add(TestFile.Spin(day));
        answered[id] = (day, 0);
        return id;
    }

    private async Task WorkUntilKilled(ServerProcess server, string? token, TaskCompletionSource edited)
    {
        using var rider = server.Rider();
        rider.Token = token;
        try
        {
            while (true)
            {
                var id = await Upload(rider);
                for (var revision = 0; revision < 2; revision++)
                {
                    (
                        await rider.Post(
                            Edits.Url(id),
                            new
                            {
                                type = "crop",
                                fromMeters = 400,
                                revision,
                            }
                        )
                    ).Expect(200);
                    answered[id] = answered[id] with { Edits = revision + 1 };
                    edited.TrySetResult();
                }
            }
        }
        catch (Exception error) when (error is HttpRequestException or System.Net.Sockets.SocketException)
        {
            // The server is gone.
        }
    }
}
