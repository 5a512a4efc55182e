using System.Data.Common;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Sync;

/// <summary>
/// Imports a source's files and remembers them. A file is noted after its rides are stored, so one that is interrupted is read again,
/// and what it had given is then found to be there already.
/// </summary>
internal sealed class SyncImporter(AppDb db, Importer importer, FileReader reader, FileReplacer replacer, TimeProvider clock)
{
    /// <summary>Whether an exception would come again with the same file. One from storage, a quota or a shutdown would not.</summary>
    public static bool IsFaultOfFile(Exception error) =>
        error is not (OperationCanceledException or QuotaExceededException or DbUpdateException or IOException or TimeoutException)
        && error is not DbException
        && error.InnerException is not DbException;

    /// <summary>The stamp of each file that the source has offered, by its key.</summary>
    public Task<Dictionary<string, string?>> Known(SyncSource source, CancellationToken cancel) =>
        db
            .SyncItems.Where(item => item.SourceId == source.Id)
            .Select(item => new { item.Key, item.Stamp })
            .ToDictionaryAsync(item => item.Key, item => item.Stamp, cancel);

    /// <param name="title">The name that the source has for the file's ride.</param>
    /// <exception cref="QuotaExceededException">The owner has no room. The file is not noted, so it is tried again.</exception>
    public async Task Import(SyncSource source, string key, string stamp, IncomingFile file, string? title, CancellationToken cancel)
    {
        await using var content = file.Open();
        var hash = await SHA256.HashDataAsync(content, cancel);
        var item = await Item(source, key, cancel);
        if (!await db.SyncItems.AnyAsync(other => other.SourceId == source.Id && other.Hash == hash, cancel))
        {
            var owner = await db.Users.AsNoTracking().SingleAsync(user => user.Id == source.OwnerId, cancel);
            (item.Reason, item.SeenAt) = (null, clock.GetUtcNow().UtcDateTime);
            if (!await ReplaceEarlierVersion(item, owner, file, cancel))
            {
                await Add(
                    item,
                    new ImportJob(Uploader.Known(owner), file) { Title = title, DeletedStarts = await DeletedStarts(owner, cancel) },
                    cancel
                );
            }
        }
        else if (item.Stamp is null)
        {
            item.Reason = null;
        }

        (item.Stamp, item.Hash) = (stamp, hash);
        await Save(item, cancel);
    }

    /// <param name="stamp">Null to have the file tried again.</param>
    public async Task NoteFailure(SyncSource source, string key, string? stamp, Message reason, CancellationToken cancel)
    {
        db.ChangeTracker.Clear();
        var item = await Item(source, key, cancel);
        (item.Stamp, item.Reason) = (stamp, StoredMessage.Write(reason));
        await Save(item, cancel);
    }

    private async Task<SyncItem> Item(SyncSource source, string key, CancellationToken cancel) =>
        await db.SyncItems.AsNoTracking().FirstOrDefaultAsync(item => item.SourceId == source.Id && item.Key == key, cancel)
        ?? new SyncItem
        {
            SourceId = source.Id,
            Key = key,
            SeenAt = clock.GetUtcNow().UtcDateTime,
        };

    private async Task Save<T>(T row, CancellationToken cancel, bool? isNew = null)
        where T : class
    {
        var entry = db.Entry(row);
        entry.State = isNew ?? !entry.IsKeySet ? EntityState.Added : EntityState.Modified;
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
    }

    private Task<HashSet<DateTime>> DeletedStarts(Owner owner, CancellationToken cancel) =>
        db.SyncedRides.Where(ride => ride.OwnerId == owner.Id && ride.ActivityId == null).Select(r => r.StartTime).ToHashSetAsync(cancel);

    private async Task Add(SyncItem item, ImportJob job, CancellationToken cancel)
    {
        await foreach (var result in importer.Import(job, cancel))
        {
            if (result.NoRoom)
            {
                throw new QuotaExceededException(result.Reason!);
            }

            var hasChangedAfterDeletion = item.Hash is not null && result is { Outcome: ImportOutcome.Duplicate, Activity: null };
            var reason = hasChangedAfterDeletion ? SyncErrors.DeletedHere.With() : result.Reason;
            item.Reason ??= reason is null ? null : StoredMessage.Write(reason);
            if (result.Outcome == ImportOutcome.Added)
            {
                (item.AddedRides, item.ActivityId) = (item.AddedRides + 1, result.Activity!.Key);
            }

            foreach (
                var start in new[] { result.StartInFile, result.Activity?.Summary.Totals.StartTime }.OfType<DateTimeOffset>().Distinct()
            )
            {
                var row = new SyncedRide
                {
                    OwnerId = job.Uploader.Owner.Id,
                    StartTime = start.UtcDateTime,
                    ActivityId = result.Activity!.Key,
                };
                var isKnown = await db.SyncedRides.AnyAsync(r => r.OwnerId == row.OwnerId && r.StartTime == row.StartTime, cancel);
                await Save(row, cancel, isNew: !isKnown);
            }
        }
    }

    /// <summary>
    /// A logger adds to its file during the ride, and a copy can stall. A longer version of a ride therefore goes behind the link of the
    /// shorter one, unless the owner has edited that or given it another file.
    /// </summary>
    private async Task<bool> ReplaceEarlierVersion(SyncItem item, Owner owner, IncomingFile file, CancellationToken cancel)
    {
        var earlier = await db
            .Activities.AsNoTracking()
            .Where(a => a.Id == item.ActivityId && a.Upload.FileName == file.Name && a.Upload.Length < file.Length && a.StartTime != null)
            .Where(a => !db.EditSteps.Any(step => step.ActivityId == a.Id))
            .SingleOrDefaultAsync(cancel);
        if (earlier is null)
        {
            return false;
        }

        await using var stream = file.Open();
        if (
            reader.Read(stream, file.Name, cancel).Take(2).ToList() is not [ReadResult.Found found]
            || Profile.Of(found.Activity).Totals.StartTime?.UtcDateTime != earlier.StartTime
        )
        {
            return false;
        }

        await replacer.Replace(owner.Id, earlier.PublicId, [file], cancel);
        db.ChangeTracker.Clear();
        return true;
    }
}
