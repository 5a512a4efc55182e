using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Data;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Services.Browsing;

/// <summary>Some listings of one shelf, with a version that the database gives and that differs whenever they do.</summary>
internal sealed class Matches
{
    private readonly DerivedCache cache;
    private readonly long stamps;

    private Matches(Shelf shelf, IQueryable<Listing> listings, DerivedCache cache, (Sums Sums, long Stamps) sum) =>
        (Shelf, Listings, this.cache, Sums, stamps) = (shelf, listings, cache, sum.Sums, sum.Stamps);

    public Shelf Shelf { get; }
    public IQueryable<Listing> Listings { get; }
    public Sums Sums { get; }
    public int Count => Sums.Count;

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
        return (await Of(Shelf, Listings, cache, cancel)).Version == Version ? cache.Keep(key, made, 200 + bytes(made)) : made;
    }

    private static async Task<(Sums Sums, long Stamps)> Sum(IQueryable<Listing> listings, CancellationToken cancel)
    {
        var found = await listings.GroupBy(l => l.ReaderId).Select(all => new
        {
            Sums = new Sums(all.Count(), all.Sum(l => l.DistanceMeters) ?? 0, all.Sum(l => l.MovingSeconds) ?? 0, all.Sum(l => l.AscentMeters) ?? 0),
            Stamps = all.Sum(l => l.Stamp),
        }).SingleOrDefaultAsync(cancel);
        return (found?.Sums ?? Sums.None, found?.Stamps ?? 0);
    }
}
