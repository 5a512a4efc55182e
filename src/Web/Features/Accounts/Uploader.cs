using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

/// <summary>The owner that an upload is for.</summary>
internal sealed class Uploader(Owner owner, bool isNew, bool wantsToken)
{
    public Owner Owner => owner;

    /// <summary>Whether this upload made a new guest.</summary>
    public bool WasCreated { get; private set; }

    /// <summary>Whether this is a new guest of whom nothing is saved yet.</summary>
    public bool IsUnsavedGuest => isNew && !WasCreated;

    /// <summary>The new guest's API token, where one was wanted.</summary>
    public string? Token { get; private set; }

    public static Uploader Known(Owner owner) => new(owner, isNew: false, wantsToken: false);

    /// <summary>Adds a new guest to the context, to be saved with whatever is saved next.</summary>
    public void AddGuestTo(AppDb db)
    {
        if (!IsUnsavedGuest)
        {
            return;
        }

        WasCreated = true;
        db.Users.Add(owner);
        if (wantsToken)
        {
            (Token, var row) = TokenAuthentication.Issue(owner.Id, "First upload", owner.CreatedAt);
            db.ApiTokens.Add(row);
        }
    }

    /// <summary>
    /// Takes back <see cref="AddGuestTo"/>, with whatever was saved for the new guest, whom nobody could reach after a failed upload.
    /// </summary>
    public async Task RemoveGuestFrom(AppDb db)
    {
        if (WasCreated)
        {
            (WasCreated, Token) = (false, null);
            db.ChangeTracker.Clear();
            await db.Users.Where(user => user.Id == owner.Id).ExecuteDeleteAsync();
        }
    }
}
