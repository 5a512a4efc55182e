using System.Data.Common;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using RouteViewer.Web.Features.Sync;
using RouteViewer.Web.Features.Tracking;
using RouteViewer.Web.Storage;
using RouteViewer.Web.Tests.Storage;

namespace RouteViewer.Web.Tests.Features.Sync;

/// <summary>A site whose clock stands still, and whose jobs for sources and trackers run only when a test says so.</summary>
internal sealed class SteppedSite : IAsyncDisposable
{
    public TestSite Site { get; private set; } = null!;

    /// <summary>Starts at the real time, since cookies expire by that.</summary>
    public FakeTimeProvider Clock { get; } = new(DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds()));

    public static async Task<SteppedSite> Start(Action<IServiceCollection>? adjust = null)
    {
        var stepped = new SteppedSite();
        stepped.Site = await TestSite.Start(services =>
        {
            services.AddSingleton<TimeProvider>(stepped.Clock);
            adjust?.Invoke(services);
            TestSite.RunOnlyWhenAsked<InboxScanner>(services);
            TestSite.RunOnlyWhenAsked<IntervalsPoller>(services);
            TestSite.RunOnlyWhenAsked<TrackerJob>(services);
        });
        return stepped;
    }

    /// <summary>A site that calls this before each query whose SQL holds a text.</summary>
    public static Task<SteppedSite> Watching(string sql, Func<Task> before, Action<IServiceCollection>? adjust = null) =>
        Start(services =>
        {
            services.Intercept(new QueryWatcher(sql, before));
            adjust?.Invoke(services);
        });

    public Task Run<T>()
        where T : class, IJob => Site.Run<T>();

    public Task CleanUp() => Site.Run<Housekeeping>();

    public Task<T> Query<T>(Func<AppDb, Task<T>> query) => Site.Query(query);

    /// <summary>An account that is signed in and has a token.</summary>
    public async Task<(Rider Rider, string Name)> Account()
    {
        var rider = Site.Rider();
        var name = await rider.Register();
        rider.Token = await rider.MakeToken();
        return (rider, name);
    }

    public ValueTask DisposeAsync() => Site.DisposeAsync();

    private sealed class QueryWatcher(string sql, Func<Task> before) : DbCommandInterceptor
    {
        public override async ValueTask<InterceptionResult<DbDataReader>> ReaderExecutingAsync(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<DbDataReader> result,
            CancellationToken cancellationToken = default
        )
        {
            await (command.CommandText.Contains(sql, StringComparison.Ordinal) ? before() : Task.CompletedTask).WaitAsync(
                cancellationToken
            );
            return result;
        }
    }
}

internal static class OwnRides
{
    /// <summary>The rider's rides in full, oldest first.</summary>
    public static async Task<List<JsonNode>> Rides(this Rider rider)
    {
        List<JsonNode> rides = [];
        foreach (var item in (await rider.Get(Rider.Api)).Expect(200).Json["items"]!.AsArray())
        {
            rides.Add((await rider.Get($"{Rider.Api}/{item!["id"]}")).Json);
        }

        return [.. rides.OrderBy(ride => (string?)ride["startTime"], StringComparer.Ordinal)];
    }

    public static async Task<string> TextOf(this Rider rider, string path, string selector) =>
        string.Join(
            ' ',
            (await rider.Get(path))
                .Expect(200)
                .Html.QuerySelector(selector)!
                .TextContent.Split((char[])[], StringSplitOptions.RemoveEmptyEntries)
        );
}
