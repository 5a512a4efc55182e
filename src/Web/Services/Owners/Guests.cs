using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Services.Owners;

internal sealed class Guests(AppDb db, Settings settings, TimeProvider clock)
{
    public async Task<bool> MayUpload(string? ownerId, CancellationToken cancel) =>
        !settings.RequireAccount || await db.Users.AnyAsync(owner => owner.Id == ownerId && owner.PasswordHash != null, cancel);

    /// <summary>The caller, or for a stranger a new guest who is saved only along with a first ride.</summary>
    public async Task<Uploader> UploaderFor(string? ownerId, bool wantsToken, CancellationToken cancel)
    {
        var known = ownerId is null ? null : await db.Users.AsNoTracking().SingleOrDefaultAsync(owner => owner.Id == ownerId, cancel);
        if (!await MayUpload(ownerId, cancel))
        {
            throw new RefusedException(StatusCodes.Status401Unauthorized, "Uploading here needs an account. Sign in first, or send one of your account's API tokens.");
        }

        return known is null ? new Uploader(New(), isNew: true, wantsToken) : new Uploader(known, isNew: false, wantsToken: false);
    }

    public Owner New()
    {
        // The space keeps the name apart from any that a person may choose.
        var name = "guest " + PublicIds.New();
        return new Owner
        {
            UserName = name,
            NormalizedUserName = name.ToUpperInvariant(),
            SecurityStamp = PublicIds.New(),
            LockoutEnabled = true,
            CreatedAt = clock.GetUtcNow().UtcDateTime,
        };
    }
}

/// <summary>The owner that an upload is for.</summary>
internal sealed class Uploader(Owner owner, bool isNew, bool wantsToken)
{
    public Owner Owner => owner;

    /// <summary>Whether this upload made a new guest.</summary>
    public bool WasCreated { get; private set; }

    /// <summary>Whether this is a new guest of whom nothing is saved yet.</summary>
    public bool HasNothing => isNew && !WasCreated;

    /// <summary>The new guest's API token, where one was wanted.</summary>
    public string? Token { get; private set; }

    /// <summary>Lets a new guest be saved with whatever is saved next.</summary>
    public void Enlist(AppDb db)
    {
        if (!HasNothing)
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

    /// <summary>Takes back <see cref="Enlist"/>, with whatever was saved for the new guest, whom nobody could reach after a refusal.</summary>
    public async Task Withdraw(AppDb db)
    {
        if (WasCreated)
        {
            (WasCreated, Token) = (false, null);
            db.ChangeTracker.Clear();
            await db.Users.Where(user => user.Id == owner.Id).ExecuteDeleteAsync();
        }
    }
}
