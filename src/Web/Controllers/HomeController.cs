using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Display;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Importing;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Controllers;

internal sealed record HomePage(IReadOnlyList<ListedActivity> Rides, int Page, bool HasMore, string? RunningImport, bool MayUpload);

internal sealed class HomeController : Controller
{
    private const int PageSize = 24;

    [HttpGet("/")]
    public async Task<IActionResult> Index([FromServices] Library library, [FromServices] Imports imports, [FromServices] Guests guests, ushort page, CancellationToken cancel)
    {
        var mayUpload = await guests.MayUpload(User.OwnerId(), cancel);
        if (User.OwnerId() is not { } ownerId)
        {
            return View(new HomePage([], 0, false, null, mayUpload));
        }

        var rides = await library.Latest(ownerId, page * PageSize, PageSize + 1, cancel);
        return View(new HomePage([.. rides.Take(PageSize)], page, rides.Count > PageSize, await imports.Running(ownerId, cancel), mayUpload));
    }

    /// <summary>A link rather than a form, since it only sets a display preference: shared pages then need no token and no cookie.</summary>
    [HttpGet("/units/{system:regex(^(metric|imperial)$)}")]
    public IActionResult ChooseUnits(string system, string? back)
    {
        UnitsChoice.Remember(HttpContext, Units.Named(system) ?? Units.Metric);
        return LocalRedirect(Url.IsLocalUrl(back) ? back : "~/");
    }
}
