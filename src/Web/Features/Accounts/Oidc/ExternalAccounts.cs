using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

/// <summary>Someone whom the provider has vouched for. Only issuer and subject say who that is; the name is a mere wish.</summary>
internal sealed record ExternalIdentity(string Issuer, string Subject, string? WishedName)
{
    public UserLoginInfo Login => new(Issuer, Subject, null);
}

/// <summary>Ties identities at the provider to accounts. A refusal is a <see cref="ProblemException"/>.</summary>
internal sealed class ExternalAccounts(
    AppDb db,
    UserManager<Owner> users,
    AccountService accounts,
    Registration registration,
    Guests guests,
    IDataProtectionProvider protection
)
{
    private readonly ITimeLimitedDataProtector tickets = protection.CreateProtector("link-provider").ToTimeLimitedDataProtector();

    /// <summary>The account that the identity is linked to, or a new one. Either way the guest's rides come along.</summary>
    public async Task<Owner> SignIn(ExternalIdentity identity, string? guestId, string? invitation, CancellationToken cancel) =>
        await users.FindByLoginAsync(identity.Issuer, identity.Subject) is { } known
            ? await accounts.Admit(known, guestId, cancel)
            : await registration.Register(guestId, invitation, guest => Create(guest, identity), cancel);

    /// <summary>
    /// An anti-forgery token for the link that starts linking. That cannot be a form, since the pages' content security policy lets no
    /// form lead to another site.
    /// </summary>
    public string TicketToLink(string ownerId) => tickets.Protect(ownerId, TimeSpan.FromHours(1));

    public async Task Link(ExternalIdentity identity, string? ownerId, string ticket)
    {
        if (ownerId is null || OwnerOf(ticket) != ownerId || await users.FindByIdAsync(ownerId) is not { IsGuest: false } owner)
        {
            throw ProblemException.Malformed("The page was out of date, so nothing was linked. Open Settings and try again.");
        }

        if (await users.FindByLoginAsync(identity.Issuer, identity.Subject) is { } other)
        {
            throw ProblemException.Invalid(
                other.Id == ownerId ? "This sign-in is linked already." : "This sign-in belongs to another account here."
            );
        }

        AccountService.EnsureSucceeded(await users.AddLoginAsync(owner, identity.Login));
    }

    public Task<bool> IsLinked(string ownerId) => db.UserLogins.AnyAsync(login => login.UserId == ownerId);

    public async Task Unlink(string ownerId, CancellationToken cancel)
    {
        if (await users.FindByIdAsync(ownerId) is not { HasPassword: true })
        {
            throw ProblemException.Invalid("Set a password first, or you could not sign in again.");
        }

        await db.UserLogins.Where(login => login.UserId == ownerId).ExecuteDeleteAsync(cancel);
    }

    private string? OwnerOf(string ticket)
    {
        try
        {
            return tickets.Unprotect(ticket);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    private async Task<Owner> Create(Owner? guest, ExternalIdentity identity)
    {
        var name = await FreeName(identity.WishedName);
        var owner = guest ?? guests.New();
        (owner.UserName, owner.PasswordHash) = (name, Owner.NoPassword);
        AccountService.EnsureSucceeded(await (guest is null ? users.CreateAsync(owner) : users.UpdateSecurityStampAsync(owner)));
        AccountService.EnsureSucceeded(await users.AddLoginAsync(owner, identity.Login));
        return owner;
    }

    /// <summary>The wished name as far as it is allowed, with a number after it if it is taken.</summary>
    private async Task<string> FreeName(string? wished)
    {
        const int RoomForNumber = 8;
        var letters = string.Concat(
            (wished ?? "")
                .Where(c => char.IsLetterOrDigit(c) || c is '.' or '_' or '-' or '@')
                .Take(AccountService.MaxNameLength - RoomForNumber)
        );
        var stem = letters.Length >= 2 ? letters : "rider";
        var name = stem;
        for (var number = 2; await users.FindByNameAsync(name) is not null; number++)
        {
            name = $"{stem}-{number}";
        }

        return name;
    }
}
