using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Controllers.Filters;

namespace RouteViewer.Web.Controllers;

internal abstract class PageController : Controller
{
    public const string FlashKey = "flash";

    /// <summary>Sends a form on to the next page, or tells a script where that is. The message is shown there once.</summary>
    protected IActionResult GoTo(string path, string? message = null)
    {
        if (message is not null)
        {
            TempData[FlashKey] = message;
        }

        return Refusals.WantsJson(Request) ? Json(new { url = Url.Content(path) }) : LocalRedirect(path);
    }
}
