using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Tracking;

/// <summary>Deletes the points that are no longer needed: those of old rides, and those that never became part of one.</summary>
internal sealed class PointCleanUp(AppDb db, TrackerLock alone, PointSorter sorter, RideSaver saver, TimeProvider clock) : ICleanUp
{
    /// <summary>Points that come late can join a ride for this long after its last one came.</summary>
    private static readonly TimeSpan OpenLife = TimeSpan.FromDays(3);

    public Task Run(CancellationToken cancel) =>
        alone.Run(
            async () =>
            {
                var cutOff = clock.GetUtcNow().UtcDateTime - OpenLife;
                var old = db.TrackedRides.Where(ride => !ride.IsClosed && ride.IsEnded && ride.SaveAt == null && ride.GrewAt < cutOff);
                foreach (var ride in await old.AsNoTracking().ToListAsync(cancel))
                {
                    await saver.Close(ride, cancel);
                }

                foreach (
                    var id in await db.TrackerPoints.Where(p => p.RideId == null).Select(p => p.TrackerId).Distinct().ToListAsync(cancel)
                )
                {
                    await sorter.Sort(id, cancel);
                }
            },
            cancel
        );
}
