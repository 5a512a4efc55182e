using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services.Browsing;
using RouteViewer.Web.Services.Hiding;
using RouteViewer.Web.Services.Importing;

namespace RouteViewer.Web.Services;

/// <summary>What an owner, and nobody else, can do to a stored activity.</summary>
internal sealed class ActivityChanges(AppDb db, IEngine engine, Originals originals, HiddenPlaces places, ListingStore listings, Settings settings)
{
    public async Task Patch(string? ownerId, string id, ActivityPatch patch, CancellationToken cancel)
    {
        var row = await Load(ownerId, id, cancel);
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

    /// <summary>Also deletes the uploaded file, if this was the last activity made from it.</summary>
    public async Task Delete(string? ownerId, string id, CancellationToken cancel)
    {
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        var own = Own(ownerId, id);
        var uploadId = await own.Select(activity => (long?)activity.UploadId).SingleOrDefaultAsync(cancel) ?? throw RefusedException.NoSuchActivity();
        await own.ExecuteDeleteAsync(cancel);
        await originals.DeleteIfUnused(uploadId);
        await transaction.CommitAsync(cancel);
        await engine.Scrub();
    }

    /// <summary>The owner's activity with its content, ready to be changed and given to <see cref="Save"/>.</summary>
    public async Task<StoredActivity> Load(string? ownerId, string id, CancellationToken cancel) =>
        await Own(ownerId, id).Include(activity => activity.Content).Include(activity => activity.Owner).SingleOrDefaultAsync(cancel)
        ?? throw RefusedException.NoSuchActivity();

    /// <summary>Saves a changed row as its next revision, with its figures worked out again and any new ends hidden too.</summary>
    /// <exception cref="DbUpdateConcurrencyException">Another change came first.</exception>
    public async Task Save(StoredActivity row, CancellationToken cancel)
    {
        var activity = row.Decode();
        await places.HideEnds(row, activity, cancel);
        var profile = Profile.Of(activity, settings.Analysis);
        row.SetSummary(ActivitySummary.Of(profile), ActivitySummary.VersionFor(settings.Analysis));
        row.Revision++;
        await listings.SaveWith(row, profile, cancel);
    }

    private IQueryable<StoredActivity> Own(string? ownerId, string id) => db.Activities.Where(activity => activity.PublicId == id && activity.OwnerId == ownerId);
}
