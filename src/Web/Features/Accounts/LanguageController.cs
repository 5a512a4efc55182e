using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Accounts;

internal sealed class LanguageController(OwnerSettings settings) : Controller
{
    /// <summary>
    /// Sets the language of this browser, and of its owner's preview pictures. Like the choice of units it is a GET, so that shared
    /// pages need no token and no cookie.
    /// </summary>
    [HttpGet("/language/{code}")]
    public async Task<IActionResult> Choose(string code, string? back, CancellationToken cancel)
    {
        if (Language.Named(code) is not { } language)
        {
            return NotFound();
        }

        LanguageChoice.Remember(HttpContext, language);
        if (User.OwnerId() is { } ownerId && Request.Headers["Sec-Fetch-Site"] != "cross-site")
        {
            await settings.SetLanguage(ownerId, language, cancel);
        }

        return LocalRedirect(Url.IsLocalUrl(back) ? back : "~/");
    }
}
