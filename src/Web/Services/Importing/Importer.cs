using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services.Browsing;
using RouteViewer.Web.Services.Heights;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Services.Importing;

/// <summary>What became of one activity of a file, or of one file that gave none.</summary>
internal sealed record Imported(string File, ImportOutcome Outcome, ListedActivity? Activity = null, string? Reason = null, bool PastSizeLimit = false, bool NoRoom = false);

/// <summary>The way in: read, analyse, recognise a ride that is already there, and store each activity in one transaction.</summary>
internal sealed class Importer(
    AppDb db, FileReader reader, Ground ground, Originals originals, Quotas quotas, Duplicates duplicates, ListingStore listings,
    OwnerLocks locks, Settings settings, TimeProvider clock)
{
    /// <summary>Imports files while the caller waits. A file is kept only if something new came from it.</summary>
    /// <param name="progress">Is told of each result once it is stored.</param>
    public async Task<List<Imported>> Import(Uploader uploader, IEnumerable<IncomingFile> files, CancellationToken cancel, Action<Imported>? progress = null)
    {
        List<Imported> results = [];
        foreach (var file in files)
        {
            await using var stream = file.Open();
            results.AddRange(await Import(uploader, file, Originals.StartPacking(file), reader.Read(stream, file.Name, cancel), cancel, progress));
        }

        return results;
    }

    /// <summary>Imports a file that holds one activity, or says why it holds none. Null, with nothing stored, where it holds more.</summary>
    public async Task<Imported?> ImportIfSingle(Uploader uploader, IncomingFile file, CancellationToken cancel)
    {
        await using var stream = file.Open();
        var packing = Originals.StartPacking(file);
        return reader.Read(stream, file.Name, cancel).Take(2).ToList() is [_] only
            ? (await Import(uploader, file, packing, only, cancel))[0]
            : null;
    }

    /// <summary>Reads a queued file from where it was left, noting each result in its import's report.</summary>
    public async Task Resume(Owner owner, long importFileId, long uploadId, string fileName, CancellationToken cancel)
    {
        var done = await db.ImportEntries.CountAsync(entry => entry.ImportFileId == importFileId, cancel);
        await using var stream = await originals.Open(uploadId, cancel);
        foreach (var (ordinal, result) in reader.Read(stream, fileName, cancel).Index().Skip(done))
        {
            var filled = await ground.FillIn(result, cancel);
            await using var turn = await locks.Take(owner.Id, cancel);
            var (imported, row) = await Judge(owner, mayHaveRides: true, filled, ordinal, cancel);
            if (row is not null)
            {
                try
                {
                    await quotas.DemandRoom(owner, row.ContentBytes, cancel);
                    row.UploadId = uploadId;
                }
                catch (NoRoomException full)
                {
                    (imported, row) = (OverQuota(result.File, full), null);
                }
            }

            db.ImportEntries.Add(new ImportEntry
            {
                ImportFileId = importFileId,
                Ordinal = ordinal,
                File = imported.File,
                Outcome = imported.Outcome,
                Reason = imported.Reason,
                Activity = row,
                ActivityId = row is null ? imported.Activity?.Key : null,
            });
            await db.SaveChangesAsync(cancel);
            db.ChangeTracker.Clear();
        }
    }

    private async Task<List<Imported>> Import(
        Uploader uploader, IncomingFile file, Task<Originals.Piece> packing, IEnumerable<ReadResult> read, CancellationToken cancel, Action<Imported>? progress = null)
    {
        List<Imported> results = [];
        Upload? upload = null;
        var isFirstFile = uploader.HasNothing;
        foreach (var (ordinal, result) in read.Index())
        {
            var filled = await ground.FillIn(result, cancel);
            await using var turn = await locks.Take(uploader.Owner.Id, cancel);
            var (imported, row) = await Judge(uploader.Owner, mayHaveRides: !uploader.HasNothing, filled, ordinal, cancel);
            try
            {
                upload = row is null ? upload : await Store(row);
            }
            catch (NoRoomException full) when (upload is null)
            {
                if (isFirstFile)
                {
                    await uploader.Withdraw(db);
                }

                return [.. results, OverQuota(file.Name, full)];
            }
            catch (NoRoomException full)
            {
                imported = OverQuota(result.File, full);
            }

            results.Add(imported);
            progress?.Invoke(imported);
        }

        return results;

        // The file is saved with the first activity that comes from it.
        async Task<Upload> Store(StoredActivity row)
        {
            if (upload is null)
            {
                uploader.Enlist(db);
                row.Upload = await originals.Add(uploader.Owner, file, cancel, packing, beside: row.ContentBytes);
            }
            else
            {
                await quotas.DemandRoom(uploader.Owner, row.ContentBytes, cancel);
                row.UploadId = upload.Id;
            }

            db.Activities.Add(row);
            await db.SaveChangesAsync(cancel);
            db.ChangeTracker.Clear();
            return upload ?? row.Upload;
        }
    }

    /// <summary>Decides what becomes of a result, and for a new activity makes its row without saving it.</summary>
    private async Task<(Imported, StoredActivity?)> Judge(Owner owner, bool mayHaveRides, ReadResult result, int ordinal, CancellationToken cancel)
    {
        if (result is ReadResult.Rejected rejected)
        {
            return (new Imported(result.File, ImportOutcome.Rejected, null, rejected.Reason, rejected.PastSizeLimit), null);
        }

        var activity = ((ReadResult.Found)result).Activity;
        var encoding = Task.Run(() => ActivityCodec.Encode(activity), cancel);
        var profile = Profile.Of(activity, settings.Analysis);
        var row = new StoredActivity
        {
            OwnerId = owner.Id,
            CreatedAt = clock.GetUtcNow().UtcDateTime,
            UploadOrdinal = ordinal,
            Name = activity.Name ?? result.File,
            NameSource = activity.NameSource,
            Description = activity.Description,
            DescriptionSource = activity.DescriptionSource,
            Author = activity.Author,
            Tags = [.. activity.Tags],
            Sport = activity.Sport,
            Visibility = owner.DefaultVisibility,
        };
        var listing = listings.StartOwners(row, profile);
        if (mayHaveRides && await duplicates.Find(owner.Id, profile, encoding, cancel) is { } known)
        {
            return (new Imported(result.File, ImportOutcome.Duplicate, ListedActivity.Of(known)), null);
        }

        row.SetSummary(ActivitySummary.Of(profile), ActivitySummary.VersionFor(settings.Analysis));
        row.Listings = await listings.For(row, profile, listing, cancel);
        row.SetContent(activity, await encoding);
        return (new Imported(result.File, ImportOutcome.Added, ListedActivity.Of(row)), row);
    }

    private static Imported OverQuota(string file, NoRoomException full) => new(file, ImportOutcome.Rejected, null, full.Message, PastSizeLimit: true, NoRoom: true);
}
