using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Geo;
using RouteViewer.Web.Data;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Services.Browsing;

/// <param name="Next">The cursor of the following page; null on the last.</param>
internal sealed record ListPage(IReadOnlyList<ListedActivity> Items, string? Next);

/// <summary>Finds and pages the activities of a shelf. Nothing here loads samples.</summary>
internal sealed class Shelves(AppDb db, DerivedCache cache)
{
    /// <summary>A search that finds no more than this reads the text once; what follows goes by the keys that it found.</summary>
    private const int FewMatches = 500;

    public Task<Matches> All(Shelf shelf, CancellationToken cancel) => Matches.Of(shelf, shelf.In(db), cache, cancel);

    /// <exception cref="RefusedException">The query is not valid.</exception>
    public async Task<Matches> Find(Shelf shelf, ListQuery query, CancellationToken cancel) => await Matches.Of(shelf, await Filter(shelf, query, cancel), cache, cancel);

    /// <summary>The matches whose own boxes overlap the given one.</summary>
    public async Task<Matches> FindNear(Shelf shelf, ListQuery query, GridBox box, CancellationToken cancel) =>
        await Matches.Of(shelf, Near(await Filter(shelf, query, cancel), box), cache, cancel);

    /// <exception cref="RefusedException">The order or the cursor is not valid.</exception>
    public async Task<ListPage> Page(Matches matches, ListQuery query, int size, CancellationToken cancel)
    {
        var order = ListOrder.Named(query.Sort);
        var ranks = await order.Of(matches.Listings, query.Cursor).Take(size + 1).ToListAsync(cancel);
        var keys = ranks.Take(size).Select(rank => rank.Key).ToList();

        // Asked this way round, each is looked up by its key, and not sought in the index of the whole shelf.
        var onShelf = matches.Shelf.In(db);
        var rows = await db.Listings.AsNoTracking().Where(l => keys.Contains(l.Id) && onShelf.Any(still => still.Id == l.Id))
            .Select(l => new { l.Id, l.Activity, l.Name, l.NameSource, l.HasDescription, l.Detail.SummaryJson }).ToDictionaryAsync(row => row.Id, cancel);
        return new ListPage(
            [
                .. keys.Where(rows.ContainsKey).Select(key => rows[key]).Select(row => matches.Shelf.IsPublic
                    ? ListedActivity.ForVisitors(row.Activity, ActivitySummary.FromJson(row.SummaryJson!), row.Name, row.NameSource, row.HasDescription ? row.Activity.Description : null)
                    : ListedActivity.Of(row.Activity)),
            ],
            ranks.Count > size ? order.CursorAfter(ranks[size - 1]) : null);
    }

    private static IQueryable<Listing> Near(IQueryable<Listing> listings, GridBox box) =>
        listings.Where(l => l.Left <= box.Right && l.Right >= box.Left && l.Top <= box.Bottom && l.Bottom >= box.Top);

    private async Task<IQueryable<Listing>> Filter(Shelf shelf, ListQuery query, CancellationToken cancel)
    {
        var listings = query.Filter(shelf.In(db));
        if (query.Search is not null && await listings.OrderByDescending(l => l.Instant).Select(l => l.Id).Take(FewMatches + 1).ToListAsync(cancel) is { Count: <= FewMatches } few)
        {
            listings = shelf.In(db).Where(l => EF.Parameter(few).Contains(l.Id));
        }

        if (query.AreaBounds() is not { } area)
        {
            return listings;
        }

        List<long> inside = [];
        foreach (var box in GridBox.Of(area))
        {
            var near = await Matches.Of(shelf, Near(listings, box), cache, cancel);
            inside.AddRange(await near.Derive(("inside", box), () => Entering(near.Listings, box, cancel), keys => keys.Count * 8L, cancel));
        }

        return listings.Where(l => EF.Parameter(inside).Contains(l.Id));
    }

    /// <summary>A loop may go all round an area without entering it, so the lines decide.</summary>
    private static async Task<List<long>> Entering(IQueryable<Listing> near, GridBox box, CancellationToken cancel)
    {
        List<long> keys = [];
        await foreach (var listing in near.Select(l => new { l.Id, l.Detail.Trace }).AsAsyncEnumerable().WithCancellation(cancel))
        {
            if (new MapTrace(listing.Trace).Enters(box))
            {
                keys.Add(listing.Id);
            }
        }

        return keys;
    }
}
