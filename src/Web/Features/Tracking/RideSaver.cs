using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Core.Writing;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Elevation;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Tracking;

/// <summary>
/// Adds a tracked ride to the library, and from then on replaces its points. A GPX of them is kept as the ride's file. The caller holds
/// the <see cref="TrackerLock"/>.
/// </summary>
internal sealed class RideSaver(
    AppDb db,
    RideAdder adder,
    FileReplacer replacer,
    ElevationService elevation,
    TrackedSpans spans,
    TimeProvider clock
)
{
    public static readonly MessageTemplate NotSaved = new("tracked-ride-not-saved", "The latest ride could not be saved. {reason}");

    private static readonly TimeSpan RetryDelay = TimeSpan.FromMinutes(1);

    /// <summary>Where the owner changes the ride meanwhile, the save starts again from that change.</summary>
    public Task Save(long rideId, CancellationToken cancel) => Retries.AfterRace(() => SaveOnce(rideId, cancel));

    /// <summary>Rides that cannot be saved must not hold up the others.</summary>
    public Task Postpone(IQueryable<TrackedRide> rides, CancellationToken cancel) =>
        rides.ExecuteUpdateAsync(set => set.SetProperty(r => r.SaveAt, clock.GetUtcNow().UtcDateTime + RetryDelay), cancel);

    /// <summary>Leaves the activity as it is for good, and deletes its points. Later ones wait again, to start another ride.</summary>
    public async Task Close(TrackedRide ride, CancellationToken cancel)
    {
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);

        // No count of received points equals this, so the tracker is sorted again.
        await db.Trackers.Where(t => t.Id == ride.TrackerId).ExecuteUpdateAsync(set => set.SetProperty(t => t.SortedPoints, -1), cancel);
        await db.PointsOf(ride).Where(point => point.Time <= ride.SavedUntil).ExecuteDeleteAsync(cancel);
        await db.PointsOf(ride).ExecuteUpdateAsync(set => set.SetProperty(point => point.RideId, (long?)null), cancel);
        await Row(ride)
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(r => r.IsClosed, true)
                        .SetProperty(r => r.IsEnded, true)
                        .SetProperty(r => r.LastTime, ride.SavedUntil)
                        .SetProperty(r => r.SaveAt, (DateTime?)null),
                cancel
            );
        await transaction.CommitAsync(cancel);
    }

    private async Task SaveOnce(long rideId, CancellationToken cancel)
    {
        // An attempt that failed may have left rows to be added.
        db.ChangeTracker.Clear();
        var ride = await db.TrackedRides.AsNoTracking().Include(r => r.Tracker.Owner).SingleOrDefaultAsync(r => r.Id == rideId, cancel);
        if (ride is not { IsClosed: false })
        {
            return;
        }

        // The activity is read first, so that an edit which comes after the check below has moved its revision on.
        var known = await ActivityOf(ride, cancel);
        if (ride.ActivityId is not null && !await db.UntouchedRides().AnyAsync(r => r.Id == ride.Id, cancel))
        {
            await Close(ride, cancel);
            return;
        }

        var refusal = await Write(ride, known, cancel);
        var problem = refusal is null ? null : StoredMessage.Write(refusal);
        if (problem != ride.Tracker.Problem)
        {
            await db
                .Trackers.Where(t => t.Id == ride.TrackerId)
                .ExecuteUpdateAsync(set => set.SetProperty(t => t.Problem, problem), cancel);
        }

        if (refusal is not null)
        {
            await Postpone(Row(ride), cancel);
            return;
        }

        await Row(ride)
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(r => r.ActivityId, ride.ActivityId)
                        .SetProperty(r => r.SaveAt, (DateTime?)null)
                        .SetProperty(r => r.SavedPoints, ride.PointCount)
                        .SetProperty(r => r.SavedUntil, ride.LastTime),
                cancel
            );
    }

    private IQueryable<TrackedRide> Row(TrackedRide ride) => db.TrackedRides.Where(r => r.Id == ride.Id);

    /// <summary>The file's name finds an activity that was added just before the process was killed.</summary>
    private Task<StoredActivity?> ActivityOf(TrackedRide ride, CancellationToken cancel)
    {
        var rides = db.Activities.AsNoTracking().Include(a => a.Owner);
        return ride.ActivityId is { } key
            ? rides.SingleOrDefaultAsync(a => a.Id == key, cancel)
            : rides.FirstOrDefaultAsync(a => a.OwnerId == ride.Tracker.OwnerId && a.Upload.FileName == ride.FileName, cancel);
    }

    /// <summary>Sets the ride's activity, or returns why there is none.</summary>
    private async Task<Message?> Write(TrackedRide ride, StoredActivity? known, CancellationToken cancel)
    {
        var fixes = await db.PointsOf(ride).ToFixes(cancel);
        await spans.Note(ride, fixes, cancel);
        var privacy = known?.Privacy ?? await spans.PrivacyOf(ride, cancel);
        if (Math.Max(ride.Tracker.HideStartMeters, privacy.HideEndsMeters) > 0)
        {
            await spans.PrepareAreas(ride.TrackerId, Starts.Of(fixes, ride.MovedFrom), cancel);
        }

        using var gpx = new MemoryStream();
        var points = (ride.IsEnded ? Movement.WithoutFinalRest(fixes, ride.MovedUntil) : fixes).ToActivity();
        ExportFormat.Gpx.Write(new Core.Writing.Export(Profile.Of(points)), gpx);
        var (file, owner) = (IncomingFile.Of(ride.FileName, gpx.ToArray()), ride.Tracker.Owner);
        var activity = ActivityFiles.Finish(points with { Format = ExportFormat.Gpx.Name });
        if (known is not null)
        {
            ride.ActivityId = known.Id;
            return await Replace(known, file, activity, known.HideEndsMeters == 0 ? [] : await spans.StartsOf(ride, cancel), cancel);
        }

        var job = new ImportJob(Uploader.Known(owner), file) { Privacy = privacy };
        var result = await adder.Add(job, ordinal: 0, new ImportItem(new ReadResult.Found(file.Name, activity, IsUnnamed: true)), cancel);
        ride.ActivityId = result.Activity?.Key;
        return result.Reason;
    }

    private async Task<Message?> Replace(
        StoredActivity known,
        IncomingFile file,
        Activity activity,
        List<HiddenPoint> doors,
        CancellationToken cancel
    )
    {
        try
        {
            await replacer.Replace(known, file, await elevation.FillIn(activity, cancel), known.Revision, doors, cancel);
            return null;
        }
        catch (ProblemException problem)
        {
            db.ChangeTracker.Clear();
            return (problem as QuotaExceededException)?.Reason ?? NotSaved.With(problem.Message);
        }
    }
}
