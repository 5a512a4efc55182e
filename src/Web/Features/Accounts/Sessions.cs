using Microsoft.AspNetCore.Identity;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

/// <summary>The cookies that signing in to an account and out of it set.</summary>
internal sealed class Sessions(SignInManager<Owner> signIn, KnownBrowsers browsers)
{
    public async Task Begin(HttpContext http, Owner owner)
    {
        await signIn.SignInAsync(owner, isPersistent: true);
        browsers.Remember(http, owner.Id);
        if (Units.Of(owner.Imperial) is { } units)
        {
            UnitsChoice.Remember(http, units);
        }
    }

    public Task End(HttpContext http)
    {
        // The session may be older than the cookie that marks a known browser.
        if (http.User.OwnerId() is { } id)
        {
            browsers.Remember(http, id);
        }

        return signIn.SignOutAsync();
    }
}
