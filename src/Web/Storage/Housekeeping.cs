using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;

namespace RouteViewer.Web.Storage;

/// <summary>At start-up and then hourly: brings old summaries up to this version's analysis, and clears what nothing refers to.</summary>
internal sealed partial class Housekeeping(
    IServiceScopeFactory scopes,
    IEngine engine,
    AnalysisOptions analysis,
    TimeProvider clock,
    ILogger<Housekeeping> log
) : BackgroundService
{
    /// <summary>
    /// A large upload is saved in pieces before anything refers to it. One that is still unused after this long was cut off.
    /// </summary>
    private static readonly TimeSpan UploadGrace = TimeSpan.FromHours(1);

    private static readonly TimeSpan ReportLife = TimeSpan.FromDays(30);

    public async Task Run(CancellationToken cancel)
    {
        await using var alone = await engine.Lock("housekeeping", cancel);
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AppDb>();
        foreach (var cleanUp in scope.ServiceProvider.GetServices<ICleanUp>())
        {
            await Logged(() => cleanUp.Run(cancel), cancel);
        }

        var now = clock.GetUtcNow().UtcDateTime;
        var (cutOff, expired) = (now - UploadGrace, now - ReportLife);
        await scope
            .ServiceProvider.GetRequiredService<OriginalFiles>()
            .Unused()
            .Where(upload => upload.CreatedAt < cutOff)
            .ExecuteDeleteAsync(cancel);
        await db
            .Imports.Where(import => import.CreatedAt < expired && import.Files.All(file => file.UploadId == null))
            .ExecuteDeleteAsync(cancel);
        await engine.Scrub();

        var version = ActivitySummary.VersionFor(analysis);
        foreach (var id in await db.Activities.Where(a => a.SummaryVersion != version).Select(a => a.Id).ToListAsync(cancel))
        {
            await Logged(() => Summarise(db, id, version, cancel), cancel);
            db.ChangeTracker.Clear();
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromHours(1), clock);
        do
        {
            await Logged(() => Run(stoppingToken), stoppingToken);
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private async Task Summarise(AppDb db, long id, string version, CancellationToken cancel)
    {
        if (await db.Activities.Include(a => a.Content).SingleOrDefaultAsync(a => a.Id == id, cancel) is { } row)
        {
            row.SetSummary(ActivitySummary.Of(Profile.Of(row.Decode(), analysis)), version);
            await db.SaveChangesAsync(cancel);
        }
    }

    private async Task Logged(Func<Task> step, CancellationToken cancel)
    {
        try
        {
            await step();
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            LogFault(error);
        }
    }

    [LoggerMessage(LogLevel.Warning, "A housekeeping step failed; it will be tried again in an hour")]
    private partial void LogFault(Exception error);
}
