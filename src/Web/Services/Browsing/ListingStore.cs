using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Analysis;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services.Hiding;

namespace RouteViewer.Web.Services.Browsing;

/// <summary>Keeps listings in step with their activities.</summary>
internal sealed class ListingStore(AppDb db, Settings settings)
{
    /// <summary>Works out the owner's listing on other threads, and leaves the database to the caller meanwhile.</summary>
    public Task<Listing> StartOwners(StoredActivity row, Profile whole) => ListingMaker.ForOwner(row, whole, settings.Analysis);

    /// <summary>The listings that a row should have.</summary>
    /// <param name="whole">The row's ride with nothing hidden.</param>
    /// <param name="owners">From <see cref="StartOwners"/>.</param>
    public async Task<List<Listing>> For(StoredActivity row, Profile whole, Task<Listing> owners, CancellationToken cancel)
    {
        var visitors = await ForVisitors(row, whole, cancel);
        return [await owners, .. visitors];
    }

    /// <summary>Saves the context's changes and replaces the row's listings, both or neither.</summary>
    /// <exception cref="DbUpdateConcurrencyException">Another change to the row came first.</exception>
    public async Task SaveWith(StoredActivity row, Profile whole, CancellationToken cancel) =>
        await Replace(row, db.Listings, await For(row, whole, StartOwners(row, whole), cancel), cancel);

    /// <summary>Lists an unchanged row afresh. Its owner's listing stays if it is current, so that a selection in the library still holds.</summary>
    /// <inheritdoc cref="SaveWith"/>
    public async Task Renew(StoredActivity row, Profile whole, CancellationToken cancel)
    {
        var version = ListingMaker.VersionFor(settings.Analysis);
        if (await db.Listings.AnyAsync(l => l.ActivityId == row.Id && l.ReaderId != null && l.Revision == row.Revision && l.Version == version, cancel))
        {
            await Replace(row, db.Listings.Where(l => l.ReaderId == null), await ForVisitors(row, whole, cancel), cancel);
        }
        else
        {
            await SaveWith(row, whole, cancel);
        }
    }

    /// <summary>One for a public row, and otherwise none.</summary>
    private async Task<List<Listing>> ForVisitors(StoredActivity row, Profile whole, CancellationToken cancel)
    {
        if (row.Visibility != Visibility.Public)
        {
            return [];
        }

        // Read after the view stamp, the zones are never older than the stamp that the listing carries.
        var viewStamp = await db.Users.Where(owner => owner.Id == row.OwnerId).Select(owner => owner.ViewStamp).SingleOrDefaultAsync(cancel);
        var zones = await db.Zones.AsNoTracking().Where(zone => zone.OwnerId == row.OwnerId).ToListAsync(cancel);
        return [ListingMaker.ForVisitors(row, VisitorView.Of(row, whole.Activity, zones, settings.Analysis), viewStamp, settings.Analysis)];
    }

    private async Task Replace(StoredActivity row, IQueryable<Listing> outdated, List<Listing> listings, CancellationToken cancel)
    {
        await using var transaction = db.Database.CurrentTransaction is null ? await db.Database.BeginTransactionAsync(cancel) : null;

        // The row is written first even if it has not changed, so that two who replace its listings take turns.
        db.Entry(row).Property(a => a.Revision).IsModified = db.Entry(row).State != EntityState.Added;
        await db.SaveChangesAsync(cancel);
        await outdated.Where(listing => listing.ActivityId == row.Id).ExecuteDeleteAsync(cancel);
        row.Listings.AddRange(listings);
        await db.SaveChangesAsync(cancel);
        if (transaction is not null)
        {
            await transaction.CommitAsync(cancel);
        }
    }
}
