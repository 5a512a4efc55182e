using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Sync;

internal sealed class IntervalsLock(IEngine engine) : WorkerLock(engine, "intervals");

/// <summary>Polls for each account that is due. Of several instances one polls at a time, and the next then finds nothing due.</summary>
internal sealed class IntervalsWorker(
    IServiceScopeFactory scopes,
    IntervalsLock alone,
    IntervalsOptions options,
    TimeProvider clock,
    ILogger<IntervalsWorker> log
) : SignalledWorker(log)
{
    /// <summary>It looks this often for accounts that were connected through another instance.</summary>
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);

    public override async Task<TimeSpan> Run(CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var connected = scope
            .ServiceProvider.GetRequiredService<AppDb>()
            .SyncSources.AsNoTracking()
            .Where(source => source.ProtectedKey != null && !source.Owner.IsBanned)
            .OrderBy(source => source.NextPollAt);
        await alone.Run(
            async () =>
            {
                var now = clock.GetUtcNow().UtcDateTime;
                foreach (var source in await connected.Where(source => source.NextPollAt <= now).ToListAsync(cancel))
                {
                    await scope.ServiceProvider.GetRequiredService<IntervalsPoller>().Poll(source, cancel);
                }
            },
            cancel
        );
        var wait = (await connected.FirstOrDefaultAsync(cancel))?.NextPollAt - clock.GetUtcNow().UtcDateTime ?? LongestWait;
        return TimeSpan.FromTicks(Math.Clamp(wait.Ticks, 0, LongestWait.Ticks));
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        options.IsOn ? base.ExecuteAsync(stoppingToken) : Task.CompletedTask;
}
