using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Accounts;

internal sealed partial class OidcController(OidcOptions options, ExternalAccounts accounts, Sessions sessions, ILogger<OidcController> log)
    : PageController
{
    public const string DonePath = "/account/oidc/done";

    private const string BackKey = "back";
    private const string InvitationKey = "invitation";
    private const string TicketKey = "link";

    /// <summary>Sends the browser to the provider.</summary>
    /// <param name="link">From <see cref="ExternalAccounts.TicketToLink"/>, where an account is to be linked and not signed in to.</param>
    [HttpGet("/account/oidc"), EnableRateLimiting(RequestLimits.SignIns)]
    public async Task<IActionResult> Start(string? back, string? invitation, string? link)
    {
        if (!options.IsOn)
        {
            return NotFound();
        }

        var state = new Dictionary<string, string?>
        {
            [BackKey] = back,
            [InvitationKey] = invitation,
            [TicketKey] = link,
        }
            .Where(item => item.Value is not null)
            .ToDictionary();
        try
        {
            await HttpContext.ChallengeAsync(
                OidcSetup.Scheme,
                new AuthenticationProperties(state) { RedirectUri = Request.PathBase + DonePath }
            );
            return Empty;
        }
        catch (Exception error) when (!HttpContext.RequestAborted.IsCancellationRequested)
        {
            LogUnreachable(error);
            return ProblemResults.Of(
                HttpContext,
                StatusCodes.Status502BadGateway,
                $"{options.Label} does not answer as it should. Try again later."
            );
        }
    }

    /// <summary>The framework's handler sends the browser here, with the identity that it has verified in a short-lived cookie.</summary>
    [HttpGet(DonePath)]
    public async Task<IActionResult> Done(CancellationToken cancel)
    {
        if (!options.IsOn)
        {
            return NotFound();
        }

        var result = await HttpContext.AuthenticateAsync(IdentityConstants.ExternalScheme);
        await HttpContext.SignOutAsync(IdentityConstants.ExternalScheme);
        if (result is not { Succeeded: true, Properties: var state } || result.Principal.FindFirst("sub") is not { } subject)
        {
            throw new ProblemException(ProblemKind.SignInRequired, $"Signing in with {options.Label} was cancelled or did not work.");
        }

        var identity = new ExternalIdentity(subject.Issuer, subject.Value, result.Principal.FindFirst(OidcSetup.NameClaim)?.Value);
        if (state.GetString(TicketKey) is { } ticket)
        {
            await accounts.Link(identity, User.OwnerId(), ticket);
            return GoTo("~/account", $"You can now sign in with {options.Label}.");
        }

        var owner = await accounts.SignIn(identity, User.OwnerId(), state.GetString(InvitationKey), cancel);
        await sessions.Begin(HttpContext, owner);
        var back = state.GetString(BackKey);
        return GoTo(Url.IsLocalUrl(back) ? back : "~/", $"You are signed in as {owner.UserName}.");
    }

    [HttpPost("/account/oidc/unlink"), Authorize]
    public async Task<IActionResult> Unlink(CancellationToken cancel)
    {
        await accounts.Unlink(User.OwnerId()!, cancel);
        return GoTo("~/account", "Only your password signs you in now.");
    }

    [LoggerMessage(LogLevel.Warning, "Signing in with the OpenID Connect provider could not start")]
    private partial void LogUnreachable(Exception error);
}
