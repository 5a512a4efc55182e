using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Data;

namespace RouteViewer.Web.Services;

/// <summary>An owner's activities as lists.</summary>
internal sealed class Library(AppDb db)
{
    /// <summary>The most recently added first.</summary>
    public async Task<List<ListedActivity>> Latest(string ownerId, int skip, int take, CancellationToken cancel) =>
    [
        .. (await db.Activities.AsNoTracking().Where(activity => activity.OwnerId == ownerId)
            .OrderByDescending(activity => activity.Id).Skip(skip).Take(take).ToListAsync(cancel)).Select(row => ListedActivity.Of(row)),
    ];
}
