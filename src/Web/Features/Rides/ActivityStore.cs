using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Places;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Features.Privacy;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Rides;

/// <summary>Creates, changes and deletes stored activities. Only an activity's owner can load it here.</summary>
internal sealed class ActivityStore(
    AppDb db,
    IEngine engine,
    OriginalFiles originals,
    HiddenPlaceStore places,
    TwinFinder twins,
    IEnumerable<IRideObserver> observers,
    Publishing publishing,
    AnalysisOptions analysis,
    TimeProvider clock
)
{
    /// <summary>A row for an activity that was read from a file, with its content but not yet in the context, and its analysis.</summary>
    public (StoredActivity Row, Profile Profile) Create(Owner owner, Activity activity, int uploadOrdinal)
    {
        var row = new StoredActivity
        {
            OwnerId = owner.Id,
            CreatedAt = clock.GetUtcNow().UtcDateTime,
            UploadOrdinal = uploadOrdinal,
            Name = activity.Name ?? GeneratedName.For(activity),
            NameSource = activity.NameSource,
            Description = activity.Description,
            DescriptionSource = activity.DescriptionSource,
            Author = activity.Author,
            Tags = [.. activity.Tags],
            Sport = activity.Sport,
            SportSource = activity.SportSource,
            Variant = activity.Variant,
            ReadVersion = ActivityFiles.Version,
            Visibility = publishing.ForNewRide(owner, owner.DefaultVisibility),
        };
        row.SetContent(activity);
        return (row, Profile.Of(activity, analysis));
    }

    public async Task Patch(string? ownerId, string id, ActivityPatch patch, CancellationToken cancel)
    {
        var row = await Load(ownerId, id, cancel);
        await publishing.EnsureAllowed(row.OwnerId, patch.Visibility, row.Visibility, cancel);
        patch.ApplyTo(row);
        await Save(row, cancel);
    }

    /// <summary>Gives the activity a new id, which kills the old link, and returns it.</summary>
    public async Task<string> ReplaceLink(string? ownerId, string id, CancellationToken cancel)
    {
        var row = await Load(ownerId, id, cancel);
        row.PublicId = PublicIds.New();
        await Save(row, cancel);
        return row.PublicId;
    }

    /// <summary>Deletes an activity, and its uploaded file if no other activity came from that.</summary>
    public async Task Delete(string? ownerId, string id, CancellationToken cancel)
    {
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        var own = Own(ownerId, id);
        var uploadId = await own.Select(activity => (long?)activity.UploadId).SingleOrDefaultAsync(cancel)
            ?? throw ProblemException.NoSuchActivity();
        await own.ExecuteDeleteAsync(cancel);
        await originals.DeleteIfUnused(uploadId);
        await transaction.CommitAsync(cancel);
        await engine.Scrub();
    }

    /// <summary>The owner's activity with its content, ready to be changed and given to <see cref="Save"/>.</summary>
    public async Task<StoredActivity> Load(string? ownerId, string id, CancellationToken cancel) =>
        await Own(ownerId, id).Include(activity => activity.Content).Include(activity => activity.Owner).SingleOrDefaultAsync(cancel)
        ?? throw ProblemException.NoSuchActivity();

    /// <summary>Saves a changed row as its next revision.</summary>
    /// <exception cref="DbUpdateConcurrencyException">Another change came first.</exception>
    public Task Save(StoredActivity row, CancellationToken cancel)
    {
        row.Revision++;
        return Resave(row, cancel);
    }

    /// <summary>
    /// Saves a row under the revision that it has, after working out its generated name, hidden ends, figures and listings again.
    /// </summary>
    /// <inheritdoc cref="Save" path="/exception"/>
    public async Task Resave(StoredActivity row, CancellationToken cancel)
    {
        var activity = row.Decode();
        if (row.NameSource == TextSource.Generated)
        {
            row.Name = GeneratedName.For(activity);
            activity = row.Describe(activity);
        }

        await places.HideEnds(row, activity, cancel);
        await PrepareToSave(row, Profile.Of(activity, analysis), cancel);

        // The row is written even if it has not changed, so that two requests that replace its listings run one after the other.
        await using var transaction = db.Database.CurrentTransaction is null ? await db.Database.BeginTransactionAsync(cancel) : null;
        db.Entry(row).Property(a => a.Revision).IsModified = db.Entry(row).State != EntityState.Added;
        await db.SaveChangesAsync(cancel);
        foreach (var observer in observers)
        {
            await observer.AfterUpdate(row, cancel);
        }

        if (transaction is not null)
        {
            await transaction.CommitAsync(cancel);
        }
    }

    /// <summary>Gives a row its summary and tells the observer, without saving.</summary>
    /// <param name="whole">The row's ride with nothing hidden.</param>
    public async Task PrepareToSave(StoredActivity row, Profile whole, CancellationToken cancel)
    {
        var summary = ActivitySummary.Of(whole);
        row.SetSummary(summary, ActivitySummary.VersionFor(analysis));
        row.TwinKey = await twins.Find(row, summary, cancel);
        foreach (var observer in observers)
        {
            await observer.BeforeSave(row, whole, cancel);
        }
    }

    private IQueryable<StoredActivity> Own(string? ownerId, string id) =>
        db.Activities.Where(activity => activity.PublicId == id && activity.OwnerId == ownerId);
}
