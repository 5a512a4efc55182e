using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services.Hiding;

namespace RouteViewer.Web.Services.Viewing;

/// <summary>The way out: the one step that decides what a viewer may see of an activity.</summary>
internal sealed class ActivityViews(AppDb db, DerivedCache cache, Settings settings)
{
    /// <summary>A sample's columns and running totals.</summary>
    private const int BytesPerSample = 200;

    /// <summary>Differs between builds, so that a browser's copy of an answer does not outlive the code that made it.</summary>
    private static readonly string Build = $"{typeof(ActivityViews).Module.ModuleVersionId}{typeof(Profile).Module.ModuleVersionId}";

    /// <exception cref="RefusedException">There is no such activity, or the viewer may not see it.</exception>
    public async Task<VisibleActivity> Get(string id, Viewer viewer, CancellationToken cancel) => await Find(id, viewer, cancel) ?? throw RefusedException.NoSuchActivity();

    /// <summary>Null where there is no such activity, or the viewer may not see it.</summary>
    public async Task<VisibleActivity?> Find(string id, Viewer viewer, CancellationToken cancel)
    {
        var allowed = db.Activities.AsNoTracking().Where(a => a.PublicId == id && (a.Visibility != Visibility.Private || a.OwnerId == viewer.OwnerId));

        // Who may see what is asked of the database every time; only the work that follows from the answer is cached.
        var head = await allowed.Select(a => new { a.OwnerId, a.Revision, a.Owner.ViewStamp, a.Owner.Imperial, a.Owner.MaxHeartRate }).SingleOrDefaultAsync(cancel);
        if (head is null)
        {
            return null;
        }

        if (cache.Find<VisibleActivity>(VersionOf(id, head.Revision, (head.ViewStamp, head.Imperial, head.MaxHeartRate), IsOwner(viewer, head.OwnerId))) is { } known)
        {
            return known;
        }

        var row = await allowed.Include(a => a.Owner).Include(a => a.Upload).Include(a => a.Content).SingleOrDefaultAsync(cancel);
        if (row is null)
        {
            return null;
        }

        // Read after the view stamp, the zones are never older than the version that the result is kept under.
        var zones = await db.Zones.AsNoTracking().Where(zone => zone.OwnerId == row.OwnerId).ToListAsync(cancel);
        var visible = Render(row, zones, IsOwner(viewer, row.OwnerId));
        return cache.Keep(visible.Version, visible, (visible.Activity.Tracks.Sum(track => (long)track.Samples.Count) + visible.Activity.Waypoints.Count + 100) * BytesPerSample);
    }

    /// <exception cref="RefusedException">There is no such activity, or it is someone else's.</exception>
    public async Task<VisibleActivity> Own(string id, string? ownerId, CancellationToken cancel) =>
        await Get(id, new Viewer(ownerId), cancel) is { Owned: not null } ride ? ride : throw RefusedException.NoSuchActivity();

    private static bool IsOwner(Viewer viewer, string ownerId) => viewer.OwnerId == ownerId && !viewer.AsVisitor;

    private VisibleActivity Render(StoredActivity row, List<HiddenZone> zones, bool isOwner)
    {
        var profile = isOwner ? Profile.Of(row.Decode(), settings.Analysis) : VisitorView.Of(row, row.Decode(), zones, settings.Analysis);
        return new VisibleActivity(
            isOwner ? ListedActivity.Of(row, ActivitySummary.Of(profile)) : ListedActivity.ForVisitors(row, ActivitySummary.Of(profile), profile.Activity.Name!, profile.Activity.NameSource, profile.Activity.Description),
            profile,
            row.Owner.MaxHeartRate ?? HeartRateZone.DefaultMaximum,
            row.Owner.Imperial,
            VersionOf(row.PublicId, row.Revision, (row.Owner.ViewStamp, row.Owner.Imperial, row.Owner.MaxHeartRate), isOwner),
            isOwner ? new OwnersView(row.UploadId, row.Upload.FileName, row.Upload.Length, VisitorView.HiddenAreas(row, zones), row.Revision) : null);
    }

    private string VersionOf(string id, int revision, (Guid ViewStamp, bool? Imperial, int? MaxHeartRate) owner, bool isOwner) => Convert.ToHexStringLower(
        SHA256.HashData(Encoding.UTF8.GetBytes(FormattableString.Invariant($"{id} {revision} {owner} {isOwner} {Build} {settings.PauseGapSeconds}"))), 0, 16);
}
