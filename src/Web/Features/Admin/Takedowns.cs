using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Features.Sharing;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Admin;

/// <summary>
/// Closes and reopens rides. A closed ride is a private one that its owner cannot share, so every output that keeps a private ride's
/// secret keeps this one's. Each action returns a sentence that says what was done.
/// </summary>
internal sealed class Takedowns(AppDb db, ActivityStore activities, AuditLog log)
{
    /// <param name="link">The ride's address, that of its embed, or the id alone.</param>
    /// <exception cref="ProblemException">No ride has this link.</exception>
    public async Task<long> KeyOf(string? link, CancellationToken cancel)
    {
        var id = ShareLinks.IdIn(link?.Trim()) ?? link?.Trim();
        return await db.Activities.Where(a => a.PublicId == id).Select(a => (long?)a.Id).SingleOrDefaultAsync(cancel)
            ?? throw ProblemException.NotFound("There is no ride at this link. Its owner may have deleted it or replaced the link.");
    }

    public async Task<string> TakeDown(long key, CancellationToken cancel)
    {
        var row = await Load(key, cancel);
        row.VisibilityBeforeTakedown ??= row.Visibility;
        row.Visibility = Visibility.Private;
        return await log.Record(
            AdminActionKind.TookDown,
            row.Owner.UserName,
            key,
            async () =>
            {
                await activities.Save(row, cancel);
                await DeleteReports(key, cancel);
            },
            cancel
        );
    }

    public async Task<string> Reopen(long key, CancellationToken cancel)
    {
        var row = await Load(key, cancel);
        row.Visibility = row.VisibilityBeforeTakedown ?? throw ProblemException.Invalid("This ride is not taken down.");
        row.VisibilityBeforeTakedown = null;
        return await log.Record(AdminActionKind.Reopened, row.Owner.UserName, key, () => activities.Save(row, cancel), cancel);
    }

    public async Task<string> DismissReports(long key, CancellationToken cancel) =>
        await log.Record(
            AdminActionKind.DismissedReports,
            (await Load(key, cancel)).Owner.UserName,
            key,
            () => DeleteReports(key, cancel),
            cancel
        );

    private Task<int> DeleteReports(long key, CancellationToken cancel) =>
        db.Reports.Where(report => report.ActivityId == key).ExecuteDeleteAsync(cancel);

    private async Task<StoredActivity> Load(long key, CancellationToken cancel) =>
        await db.Activities.Include(a => a.Content).Include(a => a.Owner).SingleOrDefaultAsync(a => a.Id == key, cancel)
        ?? throw ProblemException.NotFound("This ride has been deleted.");
}
