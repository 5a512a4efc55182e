using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

/// <summary>Brings what a browser stored as a guest into the account that it signs in to.</summary>
internal sealed class GuestMerger(AppDb db, Quotas quotas, IEnumerable<IRideObserver> observers)
{
    /// <summary>The guest's tokens end with the guest: whoever used the browser before must not gain the account.</summary>
    /// <param name="guestId">Nothing happens unless this is a guest.</param>
    public async Task Merge(string? guestId, Owner account, CancellationToken cancel)
    {
        var guest = db.Users.Where(user => user.Id == guestId && user.PasswordHash == null);
        if (await guest.AsNoTracking().SingleOrDefaultAsync(cancel) is not { } known)
        {
            return;
        }

        await quotas.EnsureRoomForGuest(guestId, account, cancel);
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        var (id, places) = (
            account.Id,
            await db.Places.Where(place => place.OwnerId == account.Id).MaxAsync(place => (int?)place.Ordinal + 1, cancel) ?? 0
        );
        await db.Activities.Where(a => a.OwnerId == guestId).ExecuteUpdateAsync(set => set.SetProperty(a => a.OwnerId, id), cancel);
        await db.Listings.Where(l => l.ReaderId == guestId).ExecuteUpdateAsync(set => set.SetProperty(l => l.ReaderId, id), cancel);
        await db.Uploads.Where(u => u.OwnerId == guestId).ExecuteUpdateAsync(set => set.SetProperty(u => u.OwnerId, id), cancel);
        await db.Tours.Where(t => t.OwnerId == guestId).ExecuteUpdateAsync(set => set.SetProperty(t => t.OwnerId, id), cancel);
        await db
            .Segments.Where(s => s.OwnerId == guestId || s.OwnerId == id)
            .ExecuteUpdateAsync(set => set.SetProperty(s => s.OwnerId, id).SetProperty(s => s.SearchedUpTo, 0), cancel);
        await db.Trackers.Where(t => t.OwnerId == guestId).ExecuteUpdateAsync(set => set.SetProperty(t => t.OwnerId, id), cancel);
        await db.Imports.Where(i => i.OwnerId == guestId).ExecuteUpdateAsync(set => set.SetProperty(i => i.OwnerId, id), cancel);
        var zones = await db.Zones.Where(z => z.OwnerId == guestId).ExecuteUpdateAsync(set => set.SetProperty(z => z.OwnerId, id), cancel);
        await db
            .Places.Where(p => p.OwnerId == guestId)
            .ExecuteUpdateAsync(set => set.SetProperty(p => p.OwnerId, id).SetProperty(p => p.Ordinal, p => p.Ordinal + places), cancel);
        await guest.ExecuteDeleteAsync(cancel);
        account.MaxHeartRate ??= known.MaxHeartRate;
        account.MarkChanged();
        if (zones > 0)
        {
            account.RenewViewStamp();
        }

        await db.SaveChangesAsync(cancel);
        await transaction.CommitAsync(cancel);
        foreach (var observer in observers)
        {
            await observer.AfterZonesChange(id);
        }
    }
}
