using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Privacy;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

/// <param name="NewToken">A token that was just made, which is shown this once.</param>
internal sealed record AccountPage(
    Owner Owner,
    DateOnly Today,
    IReadOnlyList<ApiToken> Tokens,
    ZonesSection Zones,
    (long Used, long Quota) Storage,
    string? NewToken,
    string? Problem
);

/// <summary>The settings of a guest or an account.</summary>
[Route("/account"), Authorize]
internal sealed class AccountController(
    OwnerSettings settings,
    AccountService accounts,
    ZoneService zones,
    Quotas quotas,
    Sessions sessions,
    SignInManager<Owner> signIn
) : PageController
{
    private const string NewToken = "token";

    private string OwnerId => User.OwnerId()!;

    [HttpGet]
    public Task<IActionResult> Show(CancellationToken cancel) => Page(TakeSecret(NewToken), null, cancel);

    [HttpPost("preferences")]
    public Task<IActionResult> SavePreferences([FromForm] Preferences preferences, CancellationToken cancel) =>
        Change("", Tr("Saved."), async () =>
        {
            await settings.Save(OwnerId, preferences, cancel);
            UnitsChoice.Remember(HttpContext, Units.Of(preferences.Imperial)!);
        });

    [HttpPost("zones")]
    public Task<IActionResult> AddZone([FromForm] NewZone zone, CancellationToken cancel) =>
        Change("#zones", Tr("The zone is hidden in all your rides."), () => zones.Add(OwnerId, zone, cancel));

    [HttpPost("zones/{zoneId}/remove")]
    public Task<IActionResult> RemoveZone(string zoneId, CancellationToken cancel) =>
        Change("#zones", Tr("The zone is no longer hidden."), () => zones.Remove(OwnerId, zoneId, cancel));

    [HttpPost("tokens")]
    public async Task<IActionResult> AddToken(string? name, CancellationToken cancel) =>
        GoToSecret("~/account", NewToken, await settings.AddToken(OwnerId, name, cancel));

    [HttpPost("tokens/{tokenId:long}/revoke")]
    public Task<IActionResult> RevokeToken(long tokenId, CancellationToken cancel) =>
        Change("#tokens", Tr("The token no longer works."), () => settings.RevokeToken(OwnerId, tokenId, cancel));

    /// <summary>A token alone must not be enough: with another name, the owner could no longer sign in.</summary>
    [HttpPost("name"), RateLimited(RequestKind.SignIn)]
    public Task<IActionResult> Rename(string? name, CancellationToken cancel) =>
        Change("", Tr("Saved."), () =>
            RequestIdentity.BearerToken(Request) is null
                ? accounts.Rename(OwnerId, name, cancel)
                : throw new ProblemException(ProblemKind.Forbidden, Tr("Sign in with a browser to do this."))
        );

    [HttpPost("password"), RateLimited(RequestKind.SignIn)]
    public async Task<IActionResult> ChangePassword(string? current, string? password, bool revokeTokens, CancellationToken cancel)
    {
        var done =
            (await settings.Tokens(OwnerId, cancel)).Count == 0 ? Tr("The password is changed, and other browsers are signed out.")
            : revokeTokens ? Tr("The password is changed, other browsers are signed out, and your API tokens are revoked.")
            : Tr("The password is changed, and other browsers are signed out. Your API tokens stay valid until you revoke them.");
        return await Change("", done, async () =>
        {
            await EnsureMoreThanToken();
            var owner = await accounts.ChangePassword(OwnerId, current, password);
            if (revokeTokens)
            {
                await settings.RevokeAllTokens(OwnerId);
            }

            await sessions.Begin(HttpContext, owner);
        });
    }

    [HttpPost("delete"), RateLimited(RequestKind.SignIn)]
    public Task<IActionResult> Delete(string? password, CancellationToken cancel) =>
        Change(null, Tr("Everything you had here is deleted."), async () =>
        {
            await EnsureMoreThanToken();
            await accounts.Delete(OwnerId, password, cancel);
            await signIn.SignOutAsync();
        });

    /// <summary>Where no password can be asked for, an API token alone must not be enough to take over or delete an account.</summary>
    private async Task EnsureMoreThanToken()
    {
        if (
            RequestIdentity.BearerToken(Request) is not null
            && await settings.Find(OwnerId, HttpContext.RequestAborted) is { IsGuest: false, HasPassword: false }
        )
        {
            throw new ProblemException(ProblemKind.Forbidden, Tr("Sign in with a browser to do this."));
        }
    }

    /// <summary>Makes a change and says so, or shows the page again with the reason why not.</summary>
    /// <param name="section">Where on this page to go on; null for the start page.</param>
    private async Task<IActionResult> Change(string? section, string done, Func<Task> change)
    {
        try
        {
            await Valid(change)();
            return GoTo(section is null ? "~/" : $"~/account{section}", done);
        }
        catch (ProblemException problem)
        {
            Response.StatusCode = problem.StatusCode();
            return await Page(null, problem.Message, HttpContext.RequestAborted);
        }
    }

    private async Task<IActionResult> Page(string? newToken, string? problem, CancellationToken cancel)
    {
        var owner = await settings.Find(OwnerId, cancel);
        return View(
            "Settings",
            new AccountPage(
                owner,
                await settings.Today(OwnerId, cancel),
                await settings.Tokens(OwnerId, cancel),
                new ZonesSection(await zones.Of(OwnerId, cancel), await zones.LatestStart(OwnerId, cancel)),
                (await quotas.UsedBy(OwnerId, cancel), quotas.LimitOf(owner)),
                newToken,
                problem
            )
        );
    }
}
