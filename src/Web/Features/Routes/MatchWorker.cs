using System.Threading.Channels;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Routes;

/// <summary>Matches the rides that are new or have changed, and searches the older ones for new segments.</summary>
internal sealed partial class MatchWorker : BackgroundService
{
    /// <summary>Finds what a command has added, or another instance has left undone.</summary>
    private static readonly TimeSpan Period = TimeSpan.FromMinutes(5);

    /// <summary>Work starts this long after the last change, so that it takes no time from an upload or an import.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(3);

    private readonly Channel<bool> signal = Channel.CreateBounded<bool>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite }
    );
    private readonly IServiceScopeFactory scopes;
    private readonly IEngine engine;
    private readonly ILogger<MatchWorker> log;
    private readonly ITimer timer;

    public MatchWorker(IServiceScopeFactory scopes, IEngine engine, TimeProvider clock, ILogger<MatchWorker> log)
    {
        (this.scopes, this.engine, this.log) = (scopes, engine, log);
        timer = clock.CreateTimer(_ => Wake(), null, Timeout.InfiniteTimeSpan, Period);
    }

    public void Wake() => signal.Writer.TryWrite(true);

    public void WakeWhenQuiet() => timer.Change(Quiet, Period);

    /// <summary>Does all that is due. Of several instances, one works at a time.</summary>
    public async Task Run(CancellationToken cancel)
    {
        await using var alone = await engine.Lock("matching", cancel);
        await using var scope = scopes.CreateAsyncScope();
        var progress = scope.ServiceProvider.GetRequiredService<MatchProgress>();
        foreach (var key in await progress.DueRides().OrderBy(a => a.Id).Select(a => a.Id).ToListAsync(cancel))
        {
            await Step(matcher => matcher.Match(key, cancel), cancel);
        }

        foreach (var key in await progress.DueSegments().OrderBy(s => s.Id).Select(s => s.Id).ToListAsync(cancel))
        {
            await Step(matcher => matcher.SearchOn(key, cancel), cancel);
        }
    }

    public override void Dispose()
    {
        timer.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        timer.Change(Period, Period);
        while (await signal.Reader.ReadAsync(stoppingToken))
        {
            try
            {
                await Run(stoppingToken);
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                LogFault(error);
            }
        }
    }

    /// <summary>Runs a step in a scope of its own, so that one that fails stops no other.</summary>
    /// <param name="step">Says whether it has left more to do.</param>
    private async Task Step(Func<RideMatcher, Task<bool>> step, CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        try
        {
            if (await step(scope.ServiceProvider.GetRequiredService<RideMatcher>()))
            {
                Wake();
            }
        }
        catch (Exception error) when (error is DbUpdateConcurrencyException || StorageFaults.IsOrphan(error))
        {
            // Something was deleted meanwhile. The next round sees what is left.
            WakeWhenQuiet();
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            LogFault(error);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Matching routes and segments failed; it will be tried again")]
    private partial void LogFault(Exception error);
}

/// <summary>Tells the worker that rides are changing.</summary>
internal sealed class MatchTrigger(MatchWorker worker) : IRideObserver
{
    public Task BeforeSave(StoredActivity row, Profile whole, CancellationToken cancel)
    {
        worker.WakeWhenQuiet();
        return Task.CompletedTask;
    }
}
