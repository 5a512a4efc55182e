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
    /// <param name="link">The ride's address or id, a reported one that has been replaced since, or the number in the log.</param>
    /// <exception cref="ProblemException">No ride has this link.</exception>
    public async Task<long> KeyOf(string? link, CancellationToken cancel)
    {
        var id = ShareLinks.IdIn(link?.Trim()) ?? link?.Trim();
        return await db.Activities.Where(a => a.PublicId == id).Select(a => (long?)a.Id).SingleOrDefaultAsync(cancel)
            ?? await db.Reports.Where(report => report.PublicId == id).MaxAsync(report => (long?)report.ActivityId, cancel)
            ?? (
                long.TryParse(id, out var key)
                    ? key
                    : throw ProblemException.NotFound("There is no ride at this link. Its owner may have deleted it or replaced the link.")
            );
    }

    public Task<string> TakeDown(long key, CancellationToken cancel) =>
        Record(
            AdminActionKind.TookDown,
            key,
            async () =>
            {
                var row = await LoadLocked(key, cancel);
                row.VisibilityBeforeTakedown ??= row.Visibility;
                row.Visibility = Visibility.Private;
                await activities.Save(row, cancel);
                await DeleteReports(key, cancel);
            },
            cancel
        );

    public Task<string> Reopen(long key, CancellationToken cancel) =>
        Record(
            AdminActionKind.Reopened,
            key,
            async () =>
            {
                var row = await LoadLocked(key, cancel);
                row.Visibility = row.VisibilityBeforeTakedown ?? throw ProblemException.Invalid("This ride is not taken down.");
                row.VisibilityBeforeTakedown = null;
                await activities.Save(row, cancel);
            },
            cancel
        );

    public Task<string> DismissReports(long key, CancellationToken cancel) =>
        Record(AdminActionKind.DismissedReports, key, () => DeleteReports(key, cancel), cancel);

    private static ProblemException Gone() => ProblemException.NotFound("There is no such ride. Its owner may have deleted it.");

    private async Task<string> Record(AdminActionKind kind, long key, Func<Task> change, CancellationToken cancel)
    {
        var ownerName = await db.Activities.Where(a => a.Id == key).Select(a => a.Owner.UserName).SingleOrDefaultAsync(cancel);
        return await log.Record(kind, ownerName ?? throw Gone(), key, change, cancel);
    }

    private Task<int> DeleteReports(long key, CancellationToken cancel) =>
        db.Reports.Where(report => report.ActivityId == key).ExecuteDeleteAsync(cancel);

    /// <summary>Locks the row until the transaction ends, so that an owner who keeps saving the ride cannot make a takedown fail.</summary>
    private async Task<StoredActivity> LoadLocked(long key, CancellationToken cancel)
    {
        var ride = db.Activities.Where(a => a.Id == key);
        await ride.ExecuteUpdateAsync(set => set.SetProperty(a => a.Revision, a => a.Revision), cancel);
        return await ride.Include(a => a.Content).Include(a => a.Owner).SingleOrDefaultAsync(cancel) ?? throw Gone();
    }
}
