using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Data;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Services.Browsing;

/// <summary>Some listings of one shelf, with a version that the database gives and that differs whenever they do.</summary>
internal sealed class Matches
{
    private readonly DerivedCache cache;
    private readonly long stamps;

    private Matches(Shelf shelf, IQueryable<Listing> listings, DerivedCache cache, (int Count, long Stamps) sum) =>
        (Shelf, Listings, this.cache, Count, stamps) = (shelf, listings, cache, sum.Count, sum.Stamps);

    public Shelf Shelf { get; }
    public IQueryable<Listing> Listings { get; }
    public int Count { get; }

    public string Version => FormattableString.Invariant($"{Count}-{stamps:x}");

    public static async Task<Matches> Of(Shelf shelf, IQueryable<Listing> listings, DerivedCache cache, CancellationToken cancel) =>
        new(shelf, listings, cache, await Sum(listings, cancel));

    /// <summary>Something worked out from these listings, kept for as long as they stay the same.</summary>
    /// <param name="what">Tells it from all else that is made from them.</param>
    public async Task<T> Derive<T>(object what, Func<Task<T>> make, Func<T, long> bytes, CancellationToken cancel) where T : class
    {
        var key = (Shelf, Version, what);
        if (cache.Find<T>(key) is { } known)
        {
            return known;
        }

        // What was made while the listings changed is not that of this version.
        var made = await make();
        return await Sum(Listings, cancel) == (Count, stamps) ? cache.Keep(key, made, 200 + bytes(made)) : made;
    }

    private static async Task<(int Count, long Stamps)> Sum(IQueryable<Listing> listings, CancellationToken cancel) =>
        await listings.GroupBy(l => l.ReaderId).Select(all => new { Count = all.Count(), Stamps = all.Sum(l => l.Stamp) }).SingleOrDefaultAsync(cancel) is { } sum
            ? (sum.Count, sum.Stamps)
            : default;
}
