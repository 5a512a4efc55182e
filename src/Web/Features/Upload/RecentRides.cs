using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

/// <summary>The rides that the start page lists.</summary>
internal sealed class RecentRides(AppDb db)
{
    /// <summary>A page of an owner's rides, the most recently added first.</summary>
    public async Task<List<ActivityDetails>> Latest(string ownerId, int skip, int take, CancellationToken cancel) =>
        [
            .. (
                await db
                    .Activities.AsNoTracking()
                    .Where(activity => activity.OwnerId == ownerId)
                    .OrderByDescending(activity => activity.Id)
                    .Skip(skip)
                    .Take(take)
                    .ToListAsync(cancel)
            ).Select(row => ActivityDetails.Of(row)),
        ];
}
