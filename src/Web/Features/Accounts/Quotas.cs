using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

/// <summary>Bounds what guests can store. Accounts have no quota.</summary>
internal sealed class Quotas(AppDb db, IEngine engine, QuotaLimits limits)
{
    private static readonly MessageTemplate GuestIsFull = new(
        "guest-quota",
        "A guest can store {0} here, and this would be more. Create an account, send less, or delete some rides."
    );
    private static readonly MessageTemplate SiteIsFull = new(
        "all-guests-quota",
        "Too little is left of the {0} that this site keeps for guests. Create an account to go on."
    );

    /// <summary>
    /// Checks the owner's quota. Call it before every save, so that requests which run side by side see what the others have stored.
    /// </summary>
    /// <exception cref="QuotaExceededException">The owner may not store this many bytes more.</exception>
    public async Task EnsureRoom(Owner owner, long bytes, CancellationToken cancel)
    {
        if (!owner.IsGuest)
        {
            return;
        }

        // The sums take longer the more rides there are, and cannot matter while the whole database is within a limit.
        var whole = await engine.Size(db, cancel) + bytes;
        if (whole > limits.MaxGuestBytes && await Used(db.Users.Where(user => user.Id == owner.Id), cancel) + bytes > limits.MaxGuestBytes)
        {
            throw new QuotaExceededException(GuestIsFull.With(Text.Bytes(limits.MaxGuestBytes)));
        }

        if (
            whole > limits.MaxAllGuestsBytes
            && await Used(db.Users.Where(user => user.PasswordHash == null), cancel) + bytes > limits.MaxAllGuestsBytes
        )
        {
            throw new QuotaExceededException(SiteIsFull.With(Text.Bytes(limits.MaxAllGuestsBytes)));
        }
    }

    private Task<long> Used(IQueryable<Owner> owners, CancellationToken cancel) =>
        owners
            .Join(db.Uploads, owner => owner.Id, upload => upload.OwnerId, (_, upload) => upload.StoredBytes)
            .Concat(owners.Join(db.Activities, owner => owner.Id, activity => activity.OwnerId, (_, activity) => activity.ContentBytes))
            .Concat(owners.Join(db.EditSteps, owner => owner.Id, step => step.Activity.OwnerId, (_, step) => step.ContentBytes))
            .SumAsync(cancel);
}

internal sealed class QuotaExceededException(Message reason) : ProblemException(ProblemKind.TooLarge, reason.Text)
{
    public Message Reason => reason;
}
