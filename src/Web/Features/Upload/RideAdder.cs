using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Elevation;
using RouteViewer.Web.Features.Privacy;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

/// <summary>The one way to add a ride: fill in its heights, look for a duplicate, analyse it, and store it in one transaction.</summary>
internal sealed class RideAdder(
    AppDb db,
    ElevationService elevation,
    DuplicateFinder duplicates,
    ActivityStore activities,
    OriginalWriter originals,
    OwnerLocks locks,
    HiddenPlaceStore places,
    ExportRestorer restorer,
    AnalysisOptions analysis,
    SiteMetrics? metrics = null
)
{
    /// <param name="ordinal">Which of the results of reading the job's file this is, from 0.</param>
    public async Task<ImportResult> Add(ImportJob job, int ordinal, ImportItem item, CancellationToken cancel)
    {
        var read = item.Read;
        if (read is ReadResult.Rejected rejected)
        {
            return await Commit(
                job,
                ordinal,
                new(read.File, ImportOutcome.Rejected, Reason: rejected.Source, PastSizeLimit: rejected.PastSizeLimit),
                null,
                cancel
            );
        }

        var owner = job.Uploader.Owner;
        var activity = await elevation.FillIn(((ReadResult.Found)read).Activity, cancel);
        var titled = job.Title is null ? activity : activity with { Name = job.Title, NameSource = TextSource.File };
        var (row, profile) = activities.Create(owner, titled, ordinal);

        // No other request knows a guest who is not saved yet.
        await using var ownerLock = job.Uploader.IsUnsavedGuest ? null : await locks.Take(owner.Id, cancel);
        var known = job.Uploader.IsUnsavedGuest ? null : await duplicates.Find(row, profile, cancel);

        // Two rides that a zip of everything lists were two rides, however alike they are.
        if (known is not null && (item.Listed is null || known.UploadId != job.UploadId))
        {
            var duplicate = new ImportResult(read.File, ImportOutcome.Duplicate, ActivityDetails.Of(known));
            return await Commit(job, ordinal, duplicate with { StartInFile = profile.Totals.StartTime }, null, cancel);
        }

        if (profile.Totals.StartTime is { } start && job.DeletedStarts?.Contains(start.UtcDateTime) == true)
        {
            return await Commit(job, ordinal, new(read.File, ImportOutcome.Duplicate), null, cancel);
        }

        row.Visibility = job.IsUnlisted && row.Visibility == Visibility.Public ? Visibility.Link : row.Visibility;
        row.HideEndsMeters = job.HideEndsMeters;
        await places.HideEnds(row, activity, cancel);
        if (item.Listed is { } listed)
        {
            profile = Profile.Of(await restorer.RestoreRide(owner, row, profile.Activity, listed, cancel), analysis);
        }

        await activities.PrepareToSave(row, profile, cancel);
        try
        {
            await originals.Attach(job, row, cancel);
        }
        catch (QuotaExceededException full)
        {
            var file = job.UploadId is null ? job.File.Name : read.File;
            return await Commit(
                job,
                ordinal,
                new(file, ImportOutcome.Rejected, Reason: full.Reason, PastSizeLimit: true, NoRoom: true),
                null,
                cancel
            );
        }

        db.Activities.Add(row);
        return await Commit(job, ordinal, new(read.File, ImportOutcome.Added), row, cancel);
    }

    /// <summary>Adds a line to the report for something that is no new ride.</summary>
    public Task<ImportResult> Report(ImportJob job, ImportResult result, CancellationToken cancel) => Commit(job, 0, result, null, cancel);

    /// <summary>
    /// Saves the new row, if there is one, together with its line of the report, so that an import knows where to resume.
    /// </summary>
    private async Task<ImportResult> Commit(
        ImportJob job,
        int ordinal,
        ImportResult result,
        StoredActivity? added,
        CancellationToken cancel
    )
    {
        if (result.Reason is { } refusal)
        {
            metrics?.CountRefusal(refusal.Code);
        }

        if (job.ImportFileId is { } importFileId)
        {
            db.ImportEntries.Add(
                new ImportEntry
                {
                    ImportFileId = importFileId,
                    Ordinal = ordinal,
                    File = result.File,
                    Outcome = result.Outcome,
                    Reason = result.Reason is null ? null : StoredMessage.Write(result.Reason),
                    Activity = added,
                    ActivityId = added is null ? result.Activity?.Key : null,
                }
            );
        }

        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
        job.UploadId ??= added?.UploadId;
        return added is null ? result : result with { Activity = ActivityDetails.Of(added) };
    }
}
