using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Hiding;
using RouteViewer.Web.Features.Privacy;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Tracking;

/// <summary>Remembers where a tracker's latest rides began, so that a later one does not show the way home.</summary>
internal sealed class TrackedSpans(AppDb db, HiddenPlaceStore places)
{
    private const int Kept = 30;

    /// <summary>A receiver has found itself within this time and this many points. Later ones may come from inside a zone.</summary>
    private const long StartMilliseconds = 5 * 60_000;
    private const int StartPoints = 100;

    /// <summary>The first point need not be the door, so both sides of an early leap count too.</summary>
    public async Task<List<HiddenPoint>> StartsOf(string ownerId, IReadOnlyList<Fix> fixes, CancellationToken cancel)
    {
        var head = fixes.Take(StartPoints).TakeWhile(fix => fix.Time - fixes[0].Time <= StartMilliseconds).ToList();
        List<HiddenPoint> starts = [];
        if (head.Count > 0)
        {
            foreach (var end in Ends.Of(head.ToActivity()).Where(end => end != head[^1].Position).Prepend(head[0].Position).Distinct())
            {
                starts.Add(await places.PointFor(ownerId, end, cancel));
            }
        }

        return starts;
    }

    public async Task<IEnumerable<HiddenPoint>> EarlierStarts(long trackerId, long rideId, CancellationToken cancel)
    {
        var spans = await Of(trackerId).Where(span => span.RideId != rideId).Select(span => span.HiddenStartsJson).ToListAsync(cancel);
        return spans.SelectMany(HiddenPlaceJson.ReadPoints).Distinct();
    }

    /// <param name="ride">With its tracker.</param>
    public async Task Note(TrackedRide ride, IReadOnlyList<Fix> fixes, CancellationToken cancel)
    {
        var starts = ride.Tracker.HideStartMeters > 0 ? await StartsOf(ride.Tracker.OwnerId, fixes, cancel) : [];
        var span = await db.TrackedSpans.SingleOrDefaultAsync(known => known.RideId == ride.Id, cancel);
        if (span is null)
        {
            var oldest = await Of(ride.TrackerId).OrderByDescending(old => old.Id).Skip(Kept - 1).ToListAsync(cancel);
            db.TrackedSpans.RemoveRange(oldest);
            span = db.TrackedSpans.Add(new TrackedSpan { TrackerId = ride.TrackerId, RideId = ride.Id }).Entity;
        }

        (span.FirstTime, span.LastTime, span.HiddenStartsJson) = (ride.FirstTime, ride.LastTime, HiddenPlaceJson.Write(starts));
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
    }

    private IQueryable<TrackedSpan> Of(long trackerId) => db.TrackedSpans.Where(span => span.TrackerId == trackerId);
}
