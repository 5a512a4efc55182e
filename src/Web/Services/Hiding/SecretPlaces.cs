using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;
using RouteViewer.Web.Data;

namespace RouteViewer.Web.Services.Hiding;

/// <summary>Gives each position that an owner hides the secret of its place, making one where the place is new.</summary>
internal sealed class SecretPlaces(AppDb db)
{
    public async Task<List<HiddenSpot>> SpotsFor(string ownerId, IEnumerable<Position> positions, CancellationToken cancel)
    {
        List<SecretPlace> places = [];
        List<HiddenSpot> spots = [];
        await LoadNewer();
        foreach (var position in positions)
        {
            while (!places.Exists(place => place.Serves(position)))
            {
                await TryAdd(ownerId, places.Count, SecretPlace.At(position), cancel);
                await LoadNewer();
            }

            spots.Add(places.First(place => place.Serves(position)).SpotFor(position));
        }

        return spots;

        async Task LoadNewer()
        {
            var known = places.Count;
            var rows = await db.Places.AsNoTracking().Where(row => row.OwnerId == ownerId && row.Ordinal >= known).OrderBy(row => row.Ordinal).ToListAsync(cancel);
            places.AddRange(rows.Select(row => row.ToPlace()));
        }
    }

    /// <summary>Does nothing where another request took the number first. It leaves alone whatever else the context is about to save.</summary>
    private Task<int> TryAdd(string ownerId, int ordinal, SecretPlace place, CancellationToken cancel) => db.Database.ExecuteSqlAsync(
        $"""
        INSERT INTO "Places" ("OwnerId", "Ordinal", "Latitude", "Longitude", "Secret")
        VALUES ({ownerId}, {ordinal}, {place.Anchor.Latitude}, {place.Anchor.Longitude}, {place.Secret}) ON CONFLICT DO NOTHING
        """,
        cancel);
}
