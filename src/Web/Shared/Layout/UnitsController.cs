using Microsoft.AspNetCore.Mvc;

namespace RouteViewer.Web.Shared;

internal sealed class UnitsController : Controller
{
    /// <summary>
    /// Sets the units. This is a GET because it only sets a display preference, so that shared pages need no token and no cookie.
    /// </summary>
    [HttpGet("/units/{system:regex(^(metric|imperial)$)}")]
    public IActionResult ChooseUnits(string system, string? back)
    {
        UnitsChoice.Remember(HttpContext, Units.Named(system) ?? Units.Metric);
        return LocalRedirect(Url.IsLocalUrl(back) ? back : "~/");
    }
}
