using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Accounts;

internal sealed partial class OidcController(OidcOptions options, ExternalAccounts accounts, Sessions sessions, ILogger<OidcController> log)
    : PageController
{
    public const string DonePath = "/account/oidc/done";

    private const string BackKey = "back";
    private const string InvitationKey = "invitation";
    private const string TicketKey = "link";

    /// <summary>An API token is for rides, and must not become a way to sign in.</summary>
    public override void OnActionExecuting(ActionExecutingContext context) =>
        context.Result = options.IsOn && RequestIdentity.BearerToken(Request) is null ? null : NotFound();

    /// <summary>Sends the browser to the provider.</summary>
    /// <param name="link">From <see cref="ExternalAccounts.TicketToLink"/>, where an account is to be linked and not signed in to.</param>
    [HttpGet("/account/oidc"), RateLimited(RequestKind.SignIn)]
    public async Task<IActionResult> Start(string? back, string? invitation, string? link)
    {
        var state = new Dictionary<string, string?>
        {
            [BackKey] = back,
            [InvitationKey] = invitation,
            [TicketKey] = link,
        }
            .Where(item => item.Value is not null)
            .ToDictionary();
        var properties = new OpenIdConnectChallengeProperties(state) { RedirectUri = Request.PathBase + DonePath };
        if (User.OwnerId() is not null)
        {
            // A shared browser may hold someone else's session at the provider, who must not get this owner's rides or account.
            properties.Prompt = "login";
        }

        try
        {
            await HttpContext.ChallengeAsync(OidcSetup.Scheme, properties);
            return Empty;
        }
        catch (Exception error) when (!HttpContext.RequestAborted.IsCancellationRequested)
        {
            LogUnreachable(error);
            return ProblemResults.Of(
                HttpContext,
                StatusCodes.Status502BadGateway,
                Tr($"{options.Label:provider} does not answer as it should. Try again later.")
            );
        }
    }

    /// <summary>The framework's handler sends the browser here, with the identity that it has verified in a short-lived cookie.</summary>
    [HttpGet(DonePath)]
    public async Task<IActionResult> Done(CancellationToken cancel)
    {
        var result = await HttpContext.AuthenticateAsync(IdentityConstants.ExternalScheme);
        await HttpContext.SignOutAsync(IdentityConstants.ExternalScheme);
        if (result is not { Succeeded: true, Properties: var state } || result.Principal.FindFirst("sub") is not { } subject)
        {
            throw new ProblemException(
                ProblemKind.SignInRequired,
                Tr($"Signing in with {options.Label:provider} was cancelled or did not work.")
            );
        }

        var name = OidcSetup
            .NameClaims.Select(claim => result.Principal.FindFirst(claim)?.Value)
            .FirstOrDefault(value => value?.Length > 0);
        var identity = new ExternalIdentity(subject.Issuer, subject.Value, name);
        if (state.GetString(TicketKey) is { } ticket)
        {
            await accounts.Link(identity, User.OwnerId(), ticket);
            return GoTo("~/account", Tr($"You can now sign in with {options.Label:provider}."));
        }

        var owner = await accounts.SignIn(identity, User.OwnerId(), state.GetString(InvitationKey), cancel);
        await sessions.Begin(HttpContext, owner);
        var back = state.GetString(BackKey);
        return GoTo(Url.IsLocalUrl(back) ? back : "~/", Tr($"You are signed in as {owner.UserName}."));
    }

    [HttpPost("/account/oidc/link"), Authorize, RateLimited(RequestKind.SignIn)]
    public async Task<IActionResult> BeginLinking(string? password) =>
        View("LinkProvider", await accounts.TicketToLink(User.OwnerId()!, password));

    [HttpPost("/account/oidc/unlink"), Authorize]
    public async Task<IActionResult> Unlink(CancellationToken cancel)
    {
        await sessions.Begin(HttpContext, await accounts.Unlink(User.OwnerId()!, cancel));
        return GoTo("~/account", Tr("Only your password signs you in now, and other browsers are signed out."));
    }

    [LoggerMessage(LogLevel.Warning, "Signing in with the OpenID Connect provider could not start")]
    private partial void LogUnreachable(Exception error);
}
