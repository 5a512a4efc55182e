using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Catalogue;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Features.Editing;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upgrades;

/// <summary>
/// After start-up, reads the files again that an earlier version of the readers read. A ride takes its new name, sport and variant
/// unless its owner chose them, and its new points unless it has been edited.
/// </summary>
internal sealed partial class Rereader(IServiceScopeFactory scopes, IEngine engine, FileReader reader, ILogger<Rereader> log)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // The newest first, which are those that people look at.
        await Logged(
            async services =>
            {
                await using var alone = await engine.Lock("rereading", stoppingToken);
                var uploads = Outdated(services).Select(a => a.UploadId).Distinct().OrderDescending();
                foreach (var uploadId in await uploads.ToListAsync(stoppingToken))
                {
                    await Logged(each => Reread(each, uploadId, stoppingToken), stoppingToken);
                }
            },
            stoppingToken
        );
    }

    private static IQueryable<StoredActivity> Outdated(IServiceProvider services) =>
        services
            .GetRequiredService<AppDb>()
            .Activities.Where(a => a.ReadVersion < ActivityFiles.Version && a.DataVersion == StoredActivity.CurrentDataVersion);

    /// <summary>
    /// A better reader may find more activities in an archive, so their order says nothing. The end of a line is what repairs leave alone.
    /// </summary>
    private static LineEnd KeyOf(Activity activity)
    {
        var samples = activity.MeasuredSamples();
        var last = samples.Count > 0 ? samples[samples.Count - 1] : default;
        var line = last.Time is null
            ? WalkShape.HashOf(samples.Positions.Concat(activity.Waypoints.Select(waypoint => waypoint.Position)))
            : null;
        return new LineEnd(activity.Format, last.Time, last.Position, line);
    }

    private async Task Reread(IServiceProvider services, long uploadId, CancellationToken cancel)
    {
        var rows = await Outdated(services).Where(a => a.UploadId == uploadId).AsNoTracking().Include(a => a.Upload).ToListAsync(cancel);
        if (rows.Count == 0)
        {
            return;
        }

        var (db, history) = (services.GetRequiredService<AppDb>(), services.GetRequiredService<EditHistory>());
        List<(StoredActivity Row, LineEnd Key, int Points)> waiting = [];
        foreach (var row in rows)
        {
            var original = ActivityCodec.Decode(
                await history.Original(row, cancel)
                    ?? await db.ActivityContents.Where(c => c.ActivityId == row.Id).Select(c => c.Data).SingleAsync(cancel)
            );
            waiting.Add((row, KeyOf(original), original.PointCount));
        }

        var byKey = waiting.ToLookup(ride => ride.Key);
        var left = rows.Select(row => row.Id).ToHashSet();
        await using var file = await services.GetRequiredService<OriginalFiles>().Open(uploadId, cancel);
        var (count, first) = (0, (Activity?)null);
        foreach (var result in reader.Read(file, rows[0].Upload.FileName, cancel))
        {
            var fresh = (result as ReadResult.Found)?.Activity;
            first = ++count == 1 ? fresh : null;
            foreach (var ride in fresh is null ? [] : byKey[KeyOf(fresh)].Where(ride => HasAboutAsMany(ride.Points, fresh)))
            {
                await UpdateOnce(ride.Row.Id, fresh);
            }
        }

        // The only activity of a file is the stored one, however much more of it is read now.
        foreach (var row in rows)
        {
            await UpdateOnce(row.Id, row.UploadOrdinal == 0 ? first : null);
        }

        Task UpdateOnce(long id, Activity? fresh) =>
            left.Remove(id) ? Logged(each => Update(each, id, uploadId, fresh, cancel), cancel) : Task.CompletedTask;
    }

    /// <summary>A repair adds or drops a few points. A copy that was cropped at its start has the same end, and far fewer.</summary>
    private static bool HasAboutAsMany(int points, Activity fresh) => Math.Abs(fresh.PointCount - points) <= 3 + (points / 100);

    /// <param name="fresh">The ride as it is read now; null where it was not found again.</param>
    private static async Task Update(IServiceProvider services, long id, long uploadId, Activity? fresh, CancellationToken cancel)
    {
        var db = services.GetRequiredService<AppDb>();
        var row = await Outdated(services).Include(a => a.Content).SingleOrDefaultAsync(a => a.Id == id && a.UploadId == uploadId, cancel);
        if (row is null)
        {
            return;
        }

        var beforeEdits = await services.GetRequiredService<EditHistory>().Original(row, cancel);
        var changed = RereadRide.Apply(
            row,
            ActivityCodec.Decode(beforeEdits ?? row.Content.Data),
            fresh,
            isEdited: beforeEdits is not null
        );
        row.ReadVersion = ActivityFiles.Version;
        if (!changed)
        {
            await db.SaveChangesAsync(cancel);
            return;
        }

        // Undoing a split deletes the second part only if its owner has not changed it, and this is no change of theirs.
        var revision = row.Revision;
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        await services.GetRequiredService<ActivityStore>().Save(row, cancel);
        await db
            .EditSteps.Where(step => step.SplitOffKey == id && step.SplitOffRevision == revision)
            .ExecuteUpdateAsync(set => set.SetProperty(step => step.SplitOffRevision, revision + 1), cancel);
        await transaction.CommitAsync(cancel);
    }

    /// <summary>Runs a step in a scope of its own, so that one that fails leaves nothing behind for the next.</summary>
    private async Task Logged(Func<IServiceProvider, Task> step, CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        try
        {
            await step(scope.ServiceProvider);
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            LogFault(error);
        }
    }

    [LoggerMessage(LogLevel.Warning, "A stored ride could not be read again; it stays as it is until the next start")]
    private partial void LogFault(Exception error);

    /// <param name="LineHash">Tells plans apart, which have no time and often the same end.</param>
    private sealed record LineEnd(string? Format, double? Time, Position? Position, string? LineHash);
}
