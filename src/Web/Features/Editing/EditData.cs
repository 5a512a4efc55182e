using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Editing;

/// <summary>The undo steps stay behind when an owner moves, but which rides hold the same points comes along.</summary>
internal sealed class EditData(AppDb db, RideChanges changes) : IOwnerData
{
    /// <summary>Each origin is compared with every other, so a zip with more than these restores no relation.</summary>
    private const int MaxOrigins = 3000;

    public IQueryable<StoredSize> Sizes(IQueryable<Owner> owners) =>
        owners.Join(db.EditSteps, o => o.Id, s => s.Activity.OwnerId, (o, s) => new StoredSize { OwnerId = o.Id, Bytes = s.ContentBytes });

    public async Task Export(ExportWriter zip, CancellationToken cancel)
    {
        var related = await db
            .Activities.Where(a => a.OwnerId == zip.OwnerId && a.OriginsText != null)
            .Select(a => new
            {
                a.PublicId,
                Relation = new Relation(
                    a.OriginsText!,
                    db.Activities.Where(holder => holder.Id == a.SupersededByKey).Select(holder => holder.PublicId).FirstOrDefault(),
                    a.WasLeftOut
                ),
            })
            .ToDictionaryAsync(a => a.PublicId, a => a.Relation, cancel);
        foreach (var (id, _, entry) in zip.Rides.Where(ride => related.ContainsKey(ride.Id)))
        {
            zip.AddMembers(entry, new { Relation = related[id] });
        }
    }

    /// <summary>
    /// Relates the rides that are new here. A superseded ride arrives left out of the totals, which is how it stays if it gets no relation.
    /// </summary>
    public async Task RestoreAfterRides(ExportReader zip, Owner owner, CancellationToken cancel)
    {
        var arrived = zip.Read<List<Listed>>(ExportPaths.RidesFile)
            .Where(ride =>
                zip.Rides.GetValueOrDefault(ride.Activity.Id).IsNew && ride.Relation is { } was && new Origins(was.Origins).IsSound
            )
            .DistinctBy(ride => ride.Activity.Id)
            .ToDictionary(ride => ride.Activity.Id, ride => (zip.Rides[ride.Activity.Id].Key, Was: ride.Relation!));
        if (arrived.Values.Sum(ride => new Origins(ride.Was.Origins).Count) is 0 or > MaxOrigins)
        {
            return;
        }

        var firstKey = arrived.Values.Min(ride => ride.Key);
        var related =
            from ride in arrived.Values
            let holder = ride.Was.SupersededById
            where holder is null || arrived.ContainsKey(holder)
            let origins = new Origins(ride.Was.Origins).MovedWith(firstKey)
            select (new RelatedRide(ride.Key, origins, holder is null ? null : arrived[holder].Key), ride.Was.WasLeftOut);
        await changes.Relate(owner.Id, related, cancel);
    }

    /// <param name="Relation">Null for a ride that no split or merge has involved.</param>
    private sealed record Listed(ExportedDetails Activity, Relation? Relation = null);

    /// <param name="WasLeftOut">For a superseded ride: whether its owner had left it out of the totals anyway.</param>
    private sealed record Relation(string Origins, string? SupersededById = null, bool WasLeftOut = false);
}
