using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using RouteViewer.Web.Data;
using RouteViewer.Web.Display;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Hiding;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Controllers;

/// <param name="NewToken">One that was just made.</param>
/// <param name="Near">Where the map for placing zones opens.</param>
internal sealed record AccountPage(Owner Owner, IReadOnlyList<ApiToken> Tokens, Core.Geo.Position? Near, string? NewToken, string? Problem);

/// <summary>The settings of a guest or an account.</summary>
[Route("/account"), Authorize]
internal sealed class AccountController(OwnerSettings settings, Accounts accounts, HiddenZones zones, SignInManager<Owner> signIn) : PageController
{
    private string OwnerId => User.OwnerId()!;

    [HttpGet]
    public Task<IActionResult> Show(CancellationToken cancel) => Page(null, null, cancel);

    [HttpPost("preferences")]
    public Task<IActionResult> SavePreferences([FromForm] Preferences preferences, CancellationToken cancel) => Change("", "Saved.", async () =>
    {
        await settings.Save(OwnerId, preferences, cancel);
        UnitsChoice.Remember(HttpContext, Units.Of(preferences.Imperial)!);
    });

    [HttpPost("zones")]
    public Task<IActionResult> AddZone([FromForm] NewZone zone, CancellationToken cancel) =>
        Change("#zones", "The zone is hidden in all your rides.", () => zones.Add(OwnerId, zone, cancel));

    [HttpPost("zones/{zoneId}/remove")]
    public Task<IActionResult> RemoveZone(string zoneId, CancellationToken cancel) =>
        Change("#zones", "The zone is no longer hidden.", () => zones.Remove(OwnerId, zoneId, cancel));

    [HttpPost("tokens")]
    public async Task<IActionResult> AddToken(string? name, CancellationToken cancel) => await Page(await settings.AddToken(OwnerId, name, cancel), null, cancel);

    [HttpPost("tokens/{tokenId:long}/revoke")]
    public Task<IActionResult> RevokeToken(long tokenId, CancellationToken cancel) =>
        Change("#tokens", "The token no longer works.", () => settings.RevokeToken(OwnerId, tokenId, cancel));

    [HttpPost("password"), EnableRateLimiting(RequestLimits.SignIns)]
    public Task<IActionResult> ChangePassword(string? current, string? password) => Change(
        "", "The password is changed, and other browsers are signed out.", async () => await signIn.SignInAsync(await accounts.ChangePassword(OwnerId, current, password), isPersistent: true));

    [HttpGet("export.zip")]
    public Task Export([FromServices] Takeout takeout, CancellationToken cancel)
    {
        // A zip is written synchronously, and may be too large to spool to a file first.
        HttpContext.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        Response.Headers.CacheControl = "no-store";
        Response.StartDownload("routeviewer-export.zip", "application/zip");
        return takeout.Write(OwnerId, Response.Body, cancel);
    }

    [HttpPost("delete"), EnableRateLimiting(RequestLimits.SignIns)]
    public Task<IActionResult> Delete(string? password, CancellationToken cancel) => Change(null, "Everything you had here is deleted.", async () =>
    {
        await accounts.Delete(OwnerId, password, cancel);
        await signIn.SignOutAsync();
    });

    /// <summary>Makes a change and says so, or shows the page again with the reason why not.</summary>
    /// <param name="section">Where on this page to go on; null for the start page.</param>
    private async Task<IActionResult> Change(string? section, string done, Func<Task> change)
    {
        try
        {
            await Valid(change)();
            return GoTo(section is null ? "~/" : $"~/account{section}", done);
        }
        catch (RefusedException refused)
        {
            Response.StatusCode = refused.Status;
            return await Page(null, refused.Message, HttpContext.RequestAborted);
        }
    }

    private async Task<IActionResult> Page(string? newToken, string? problem, CancellationToken cancel) => View("Show", new AccountPage(
        await settings.WithZones(OwnerId, cancel), await settings.Tokens(OwnerId, cancel), await zones.LatestStart(OwnerId, cancel), newToken, problem));
}
