using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Geo;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upgrades;

/// <summary>
/// Replaces the exact positions that version 0.1.0 kept of hidden places with their false centres. The circles stay the same.
/// </summary>
internal sealed class PlaceUpgrade(AppDb db) : IDataUpgrade
{
    /// <summary>A position that has been through SQL as text may differ in its last digit.</summary>
    private const int SameDecimals = 9;

    public async Task<bool> Run(CancellationToken cancel)
    {
        var owners = await db
            .Places.Where(place => place.CentersJson.Contains(HiddenPlaceJson.ExactMarker))
            .Select(place => place.OwnerId)
            .Distinct()
            .ToListAsync(cancel);
        foreach (var ownerId in owners)
        {
            await Upgrade(ownerId, cancel);
            db.ChangeTracker.Clear();
        }

        return owners.Count > 0;
    }

    private async Task Upgrade(string ownerId, CancellationToken cancel)
    {
        var zones = await db.Zones.Where(zone => zone.OwnerId == ownerId).ToListAsync(cancel);
        var rides = await db.Activities.Where(a => a.OwnerId == ownerId && a.HideEndsMeters > 0).ToListAsync(cancel);
        var places = await db.Places.Where(place => place.OwnerId == ownerId).ToListAsync(cancel);

        var inUse = rides
            .SelectMany(ride => ride.HiddenEnds)
            .Concat(zones.Select(zone => HiddenPlaceJson.ReadPoint(zone.SpotJson)))
            .Select(point => Rounded(point.Centers.Within100))
            .ToHashSet();
        db.Places.RemoveRange(await FormerEnds(places.Where(place => !inUse.Contains(Rounded(place.Centers.Within100))), rides, cancel));

        zones.ForEach(zone => zone.SpotJson = HiddenPlaceJson.Write(HiddenPlaceJson.ReadPoint(zone.SpotJson)));
        rides.ForEach(ride => ride.HiddenEndsJson = HiddenPlaceJson.Write(ride.HiddenEnds));
        places.ForEach(place => place.CentersJson = HiddenPlaceJson.Write(place.Centers));
        await db.SaveChangesAsync(cancel);
    }

    /// <summary>
    /// An unused place that is exactly a point of a ride's line is where that ride once ended while it was being followed.
    /// </summary>
    private async Task<List<HiddenPlace>> FormerEnds(IEnumerable<HiddenPlace> unused, List<StoredActivity> rides, CancellationToken cancel)
    {
        var byPosition = unused.ToLookup(place =>
            HiddenPlaceJson.ReadExactPosition(place.CentersJson) is { } exact ? Rounded(exact) : (Position?)null
        );
        List<HiddenPlace> former = [];
        foreach (var ride in byPosition.Count == 0 ? [] : rides)
        {
            var content = await db.ActivityContents.Where(c => c.ActivityId == ride.Id).Select(c => c.Data).SingleAsync(cancel);
            former.AddRange(
                ActivityCodec.Decode(content).MeasuredSamples().Positions.SelectMany(position => byPosition[Rounded(position)])
            );
        }

        return [.. former.Distinct()];
    }

    private static Position Rounded(Position position) =>
        new(Math.Round(position.Latitude, SameDecimals), Math.Round(position.Longitude, SameDecimals));
}
