using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Charts;
using RouteViewer.Web.Display;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Importing;
using RouteViewer.Web.Services.Owners;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Controllers;

/// <summary>The activity page and the files that hang on it.</summary>
[Route("/a/{id}")]
internal sealed class ActivitiesController(ActivityViews views, DerivedCache cache, WaypointIcons icons) : Controller
{
    [HttpGet]
    public async Task<IActionResult> Show(string id, string? axis, string? colorBy, [FromQuery] StretchQuery stretch, CancellationToken cancel)
    {
        var (ride, units) = (await views.Get(id, Viewer.Of(HttpContext), cancel), UnitsChoice.Of(Request));
        var selection = stretch.Of(ride.Profile);
        IActionResult Page() => View(new ActivityPage(ride, units, axis, cache, icons) { Selection = selection, Options = new() { ColorBy = colorBy } });
        this.Guard(ride);

        // Strangers all get the same page, unless a message is waiting for one.
        return User.OwnerId() is null && !Request.Cookies.ContainsKey(PageController.FlashCookie) ? new KeptResult(ride, units.Name, Page) : Page();
    }

    /// <summary>The figures of a selected stretch, as a piece of the page.</summary>
    [HttpGet("stretch")]
    public async Task<IActionResult> Stretch(string id, [FromQuery] StretchQuery stretch, CancellationToken cancel)
    {
        var ride = await views.Get(id, Viewer.Of(HttpContext), cancel);
        this.Guard(ride);
        return PartialView("_Selection", new ActivityPage(ride, UnitsChoice.Of(Request), null, cache, icons) { Selection = stretch.Of(ride.Profile) });
    }

    [HttpGet("elevation.svg")]
    public async Task<IActionResult> Elevation(string id, string? axis, CancellationToken cancel)
    {
        var ride = await views.Get(id, Viewer.Of(HttpContext), cancel);
        var page = new ActivityPage(ride, UnitsChoice.Of(Request), axis, cache, icons);
        return page.Elevation is { } chart
            ? this.Answer(ride, () => Content(ChartSvg.Standalone(page.Svg(chart), ride.Listed.Name, chart.Unit), "image/svg+xml; charset=utf-8"), page.Units.Name)
            : throw new RefusedException(StatusCodes.Status404NotFound, "This ride has no heights, so it has no elevation chart.");
    }

    [HttpGet("original")]
    public async Task Original(string id, [FromServices] Originals originals, CancellationToken cancel)
    {
        var ride = await views.Get(id, Viewer.Of(HttpContext), cancel);
        var owned = ride.Owned ?? throw new RefusedException(StatusCodes.Status404NotFound, "Only the person who uploaded this ride can download the original file.");
        this.Guard(ride);
        Response.StartDownload(owned.FileName, "application/octet-stream");
        Response.ContentLength = owned.FileLength;
        await originals.CopyTo(owned.UploadId, Response.Body, cancel);
    }
}
