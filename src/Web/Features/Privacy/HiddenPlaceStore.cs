using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;
using RouteViewer.Core.Model;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Privacy;

/// <summary>Draws random false centres for a new place.</summary>
internal delegate FalseCenters DrawCenters(Position position);

/// <summary>Gives each position that an owner hides the false centres of its place, drawing new ones where the place is new.</summary>
internal sealed class HiddenPlaceStore(AppDb db, DrawCenters draw)
{
    /// <summary>The most places that an owner can bring along from another site.</summary>
    public const int MaxAdopted = 2000;

    /// <summary>A point covers its slack and this much around <see cref="FalseCenters.Within100"/>.</summary>
    private const double FirstOffsetMeters = 100;

    /// <summary>No position is further than <see cref="CellMeters"/> from the nearest point of a grid this many degrees wide.</summary>
    private const double CellDegrees = 0.02;
    private const double CellMeters = 1600;

    /// <summary>Whether a point from outside the database lies on the Earth.</summary>
    public static bool IsValid(HiddenPoint? point) =>
        point is { Centers: { } c, SlackMeters: >= 0 and <= VisitorView.MaxEndMeters }
        && Array.TrueForAll([c.Within100, c.Within200, c.Within400, c.Within800], at =>
            at is { Latitude: >= -90 and <= 90, Longitude: >= -180 and <= 180 }
        );

    /// <summary>
    /// Takes over the false centres that an owner had on another site, so that both cut the same circles. Whoever saw two different
    /// circles around one door would know that it lies where they overlap.
    /// </summary>
    public async Task Adopt(string ownerId, IEnumerable<FalseCenters> brought, CancellationToken cancel)
    {
        var places = await Load(ownerId, cancel);
        var fresh = brought.Where(centers => IsValid(new HiddenPoint(centers, 0))).Except(places.Select(place => place.Centers));
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        foreach (var (i, centers) in fresh.Take(MaxAdopted - places.Count).Index())
        {
            await TryAdd(ownerId, NextOrdinal(places) + i, centers, onlyFor: null, cancel);
        }

        await transaction.CommitAsync(cancel);
    }

    /// <summary>Adds the ride's present ends to those that it hides, or clears them all if it hides none.</summary>
    public async Task HideEnds(StoredActivity row, Activity activity, CancellationToken cancel)
    {
        if (row.HideEndsMeters == 0)
        {
            row.HiddenEnds = [];
            return;
        }

        var places = await Load(row.OwnerId, cancel);
        var ends = row.HiddenEnds.ToList();
        foreach (var (index, position) in Ends.Of(activity).Index())
        {
            if (ends.Exists(end => end.Centers.Covers(position, end.SlackMeters)))
            {
                continue;
            }

            // The start stays where it is, but any later end of a ride that is being followed moves on.
            ends.Add(await PointFor(row.OwnerId, position, places, onlyFor: index == 0 || row.Id == 0 ? null : row.Id, cancel));
        }

        row.HiddenEnds = ends;
    }

    public async Task<HiddenPoint> PointFor(string ownerId, Position position, CancellationToken cancel) =>
        await PointFor(ownerId, position, await Load(ownerId, cancel), onlyFor: null, cancel);

    /// <summary>
    /// A point from which a position can be hidden later, through <see cref="Recenter"/>.
    /// It stores nothing, so nothing of the position outlasts the point.
    /// </summary>
    public static HiddenPoint Blurred(Position position)
    {
        var centers = FalseCenters.Around(position);
        return new HiddenPoint(centers, centers.SlackFor(position));
    }

    /// <summary>The same points around the owner's own false centres, with slack for all that each of them covered.</summary>
    public async Task<List<HiddenPoint>> Recenter(string ownerId, IEnumerable<HiddenPoint> points, CancellationToken cancel)
    {
        var places = await Load(ownerId, cancel);
        List<HiddenPoint> adopted = [];
        foreach (var point in points.Distinct())
        {
            var own = places.Exists(place => place.Centers == point.Centers)
                ? null
                : await PointFor(ownerId, point.Centers.Within100, places, onlyFor: null, cancel);
            adopted.Add(own is null ? point : own with { SlackMeters = own.SlackMeters + FirstOffsetMeters + point.SlackMeters });
        }

        return adopted;
    }

    /// <summary>
    /// The circles that <see cref="Recenter"/> and <c>PointFor</c> lead to, for a request that must store nothing. Where a place has no
    /// false centres yet, a wide circle on a fixed grid hides it meanwhile: new random ones at each request could be averaged.
    /// </summary>
    public async Task<List<HiddenArea>> AreasFor(
        string ownerId,
        IEnumerable<HiddenPoint> points,
        IEnumerable<Position> positions,
        int meters,
        CancellationToken cancel
    )
    {
        static double OnGrid(double degrees) => Math.Round(degrees / CellDegrees) * CellDegrees;

        var known = (await Load(ownerId, cancel)).ConvertAll(place => place.Centers);
        HiddenArea Around(Position at, double slack) =>
            known.Find(centers => centers.Serves(at)) is { } own
                ? own.AreaFor(meters, own.SlackFor(at) + slack)
                : new HiddenArea(new Position(OnGrid(at.Latitude), OnGrid(at.Longitude)), meters + CellMeters + Ends.NearMeters + slack);
        var earlier = points.Select(point =>
            known.Contains(point.Centers) ? point.AreaFor(meters) : Around(point.Centers.Within100, FirstOffsetMeters + point.SlackMeters)
        );
        return [.. earlier.Union(positions.Select(position => Around(position, 0)))];
    }

    /// <summary>Deletes the places that a followed ride has moved on from, unless something else has used them.</summary>
    public async Task DeleteFormerEnds(StoredActivity row, CancellationToken cancel)
    {
        var inUse = row.HiddenEnds.Select(end => end.Centers).ToHashSet();
        var former = (await OnlyFor(row).AsNoTracking().ToListAsync(cancel))
            .Where(place => !inUse.Contains(place.Centers))
            .Select(place => place.Ordinal)
            .ToList();
        await OnlyFor(row).Where(place => former.Contains(place.Ordinal)).ExecuteDeleteAsync(cancel);
    }

    /// <summary>
    /// Keeps the places of a ride's ends for good. Call it when another ride takes over the link, since those ends were real.
    /// </summary>
    public Task KeepEnds(StoredActivity row, CancellationToken cancel) =>
        OnlyFor(row).ExecuteUpdateAsync(set => set.SetProperty(place => place.OnlyForActivityId, (long?)null), cancel);

    private static int NextOrdinal(List<HiddenPlace> places) => places.Count == 0 ? 0 : places[^1].Ordinal + 1;

    private IQueryable<HiddenPlace> OnlyFor(StoredActivity row) =>
        db.Places.Where(place => place.OwnerId == row.OwnerId && place.OnlyForActivityId == row.Id);

    /// <param name="places">The owner's, oldest first. A new one is added.</param>
    /// <param name="onlyFor">The ride, where this is an end that may move on.</param>
    private async Task<HiddenPoint> PointFor(
        string ownerId,
        Position position,
        List<HiddenPlace> places,
        long? onlyFor,
        CancellationToken cancel
    )
    {
        HiddenPlace? place;
        while ((place = places.Find(known => known.Centers.Serves(position))) is null)
        {
            var ordinal = NextOrdinal(places);
            await TryAdd(ownerId, ordinal, draw(position), onlyFor, cancel);
            places.AddRange(await Load(ownerId, cancel, fromOrdinal: ordinal));
        }

        if (place.OnlyForActivityId is not null && place.OnlyForActivityId != onlyFor)
        {
            place.OnlyForActivityId = null;
            await db
                .Places.Where(row => row.OwnerId == ownerId && row.Ordinal == place.Ordinal)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.OnlyForActivityId, (long?)null), cancel);
        }

        return new HiddenPoint(place.Centers, place.Centers.SlackFor(position));
    }

    private Task<List<HiddenPlace>> Load(string ownerId, CancellationToken cancel, int fromOrdinal = 0) =>
        db
            .Places.AsNoTracking()
            .Where(row => row.OwnerId == ownerId && row.Ordinal >= fromOrdinal)
            .OrderBy(row => row.Ordinal)
            .ToListAsync(cancel);

    /// <summary>
    /// Does nothing where another request took the number first. It leaves alone whatever else the context is about to save.
    /// </summary>
    private Task<int> TryAdd(string ownerId, int ordinal, FalseCenters centers, long? onlyFor, CancellationToken cancel) =>
        db.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO "Places" ("OwnerId", "Ordinal", "CentersJson", "OnlyForActivityId")
            VALUES ({ownerId}, {ordinal}, {HiddenPlaceJson.Write(centers)}, CAST({onlyFor} AS bigint)) ON CONFLICT DO NOTHING
            """,
            cancel
        );
}
