using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

/// <summary>Links that each let one person register while registration is off.</summary>
internal sealed class Invitations(AppDb db, TimeProvider clock)
{
    public const int LifeDays = 7;

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    public IQueryable<Invitation> Open()
    {
        var now = Now;
        return db.Invitations.Where(invitation => invitation.ExpiresAt > now);
    }

    /// <summary>Adds an invitation to the context, unsaved, and returns its link from the site's root on.</summary>
    public string Add()
    {
        var code = PublicIds.New(length: 24);
        db.Invitations.Add(new Invitation { Hash = TokenAuthentication.HashOf(code), ExpiresAt = Now.AddDays(LifeDays) });
        return $"/account/register?invitation={code}";
    }

    public Task<bool> IsOpen(string code, CancellationToken cancel) => With(code).AnyAsync(cancel);

    /// <summary>Uses the invitation up. Of two who try at once, one gets true.</summary>
    public async Task<bool> Redeem(string code, CancellationToken cancel) => await With(code).ExecuteDeleteAsync(cancel) == 1;

    private IQueryable<Invitation> With(string code)
    {
        var hash = TokenAuthentication.HashOf(code);
        return Open().Where(invitation => invitation.Hash == hash);
    }
}
