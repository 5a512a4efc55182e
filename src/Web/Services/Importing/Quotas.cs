using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Data;
using RouteViewer.Web.Display;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Services.Importing;

/// <summary>Bounds what guests can store. Accounts have no quota.</summary>
internal sealed class Quotas(AppDb db, IEngine engine, Settings settings)
{
    /// <summary>Ask before every save, so that requests which run side by side see what the others have stored.</summary>
    /// <exception cref="NoRoomException">The owner may not store this many bytes more.</exception>
    public async Task DemandRoom(Owner owner, long bytes, CancellationToken cancel)
    {
        if (!owner.IsGuest)
        {
            return;
        }

        // The sums take longer the more rides there are, and cannot matter while the whole database is within a limit.
        var (limits, whole) = (settings.Limits, await engine.Size(db, cancel) + bytes);
        if (whole > limits.MaxGuestBytes && await Used(db.Users.Where(user => user.Id == owner.Id), cancel) + bytes > limits.MaxGuestBytes)
        {
            throw new NoRoomException($"A guest can store {Text.Bytes(limits.MaxGuestBytes)} here, and this would be more. Create an account, send less, or delete some rides.");
        }

        if (whole > limits.MaxAllGuestsBytes && await Used(db.Users.Where(user => user.PasswordHash == null), cancel) + bytes > limits.MaxAllGuestsBytes)
        {
            throw new NoRoomException($"Too little is left of the {Text.Bytes(limits.MaxAllGuestsBytes)} that this site keeps for guests. Create an account to go on.");
        }
    }

    private Task<long> Used(IQueryable<Owner> owners, CancellationToken cancel) =>
        owners.Join(db.Uploads, owner => owner.Id, upload => upload.OwnerId, (_, upload) => upload.StoredBytes)
            .Concat(owners.Join(db.Activities, owner => owner.Id, activity => activity.OwnerId, (_, activity) => activity.ContentBytes))
            .Concat(owners.Join(db.EditSteps, owner => owner.Id, step => step.Activity.OwnerId, (_, step) => step.ContentBytes))
            .SumAsync(cancel);
}

internal sealed class NoRoomException(string message) : RefusedException(StatusCodes.Status413PayloadTooLarge, message);
