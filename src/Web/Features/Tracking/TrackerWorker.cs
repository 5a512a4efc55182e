using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Tracking;

/// <summary>Held while points are sorted, or a tracked ride is saved or ended.</summary>
internal sealed class TrackerLock(IEngine engine) : WorkerLock(engine, "trackers");

/// <summary>Turns stored points into rides. All that it has to do is in the database, so it goes on after a restart.</summary>
internal sealed class TrackerWorker(IServiceScopeFactory scopes, TrackerLock alone, TimeProvider clock, ILogger<TrackerWorker> log)
    : SignalledWorker(log)
{
    private static readonly TimeSpan BusyWait = TimeSpan.FromSeconds(1);

    /// <summary>With nothing to do, it looks this often for what another instance left when it stopped.</summary>
    private static readonly TimeSpan IdleWait = TimeSpan.FromMinutes(5);

    /// <summary>A run spends about this long on rides that are in the library already, so that new ones never wait long.</summary>
    private static readonly TimeSpan UpdateBudget = TimeSpan.FromMilliseconds(200);

    public override async Task<TimeSpan> Run(CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AppDb>();
        var unsorted = db.Trackers.Where(tracker => tracker.SortedPoints != tracker.ReceivedPoints);
        var open = db.TrackedRides.Where(ride => !ride.IsClosed && (!ride.IsEnded || ride.SaveAt != null) && !ride.Tracker.Owner.IsBanned);
        if (!await unsorted.AnyAsync(cancel) && !await open.AnyAsync(cancel))
        {
            return IdleWait;
        }

        await alone.Run(
            async () =>
            {
                foreach (var id in await unsorted.Select(tracker => tracker.Id).ToListAsync(cancel))
                {
                    await InOwnScope<PointSorter>(sorter => sorter.Sort(id, cancel), cancel);
                }

                await EndAndSave(open, cancel);
            },
            cancel
        );
        return BusyWait;
    }

    private async Task EndAndSave(IQueryable<TrackedRide> open, CancellationToken cancel)
    {
        var now = clock.GetUtcNow().UtcDateTime;
        var silentSince = now.AddMilliseconds(-Movement.EndingMilliseconds);
        var silent = open.Where(ride => !ride.IsEnded && ride.GrewAt < silentSince);
        if (await silent.AnyAsync(cancel))
        {
            await silent.ExecuteUpdateAsync(set => set.SetProperty(r => r.IsEnded, true).SetProperty(r => r.SaveAt, now), cancel);
        }

        var due = await open.Where(ride => ride.SaveAt <= now)
            .OrderBy(r => r.SaveAt)
            .Select(r => new { r.Id, r.ActivityId })
            .ToListAsync(cancel);
        foreach (var ride in due.Where(ride => ride.ActivityId is null))
        {
            await InOwnScope<RideSaver>(saver => saver.Save(ride.Id, cancel), cancel);
        }

        var began = Stopwatch.GetTimestamp();
        foreach (var ride in due.Where(ride => ride.ActivityId is not null).TakeWhile(_ => Stopwatch.GetElapsedTime(began) < UpdateBudget))
        {
            await InOwnScope<RideSaver>(saver => saver.Save(ride.Id, cancel), cancel);
        }
    }

    /// <summary>A fault costs one tracker its turn, and no other.</summary>
    private async Task InOwnScope<T>(Func<T, Task> step, CancellationToken cancel)
        where T : notnull
    {
        try
        {
            await using var scope = scopes.CreateAsyncScope();
            await step(scope.ServiceProvider.GetRequiredService<T>());
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            LogFault(Log, error);
        }
    }
}
