using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Controllers.Filters;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Browsing;

namespace RouteViewer.Web.Controllers;

internal sealed class CatalogueController(Shelves shelves, PublicCatalogue catalogue) : Controller
{
    /// <summary>Any site may read it. It goes through a file, so that a slow connection does not hold the database.</summary>
    [HttpGet("/walks.json"), ListQueryCheck, TakesTurns]
    public async Task<IActionResult> Walks([FromQuery] ListQuery query, CancellationToken cancel)
    {
        Response.Headers.AccessControlAllowOrigin = "*";
        var matches = await shelves.Find(Shelf.Public, query, cancel);
        if (Conditional.IsKnown(HttpContext, matches.Version))
        {
            return StatusCode(StatusCodes.Status304NotModified);
        }

        var file = TemporaryFile.Create();
        Response.RegisterForDispose(file);
        await catalogue.Write(matches, file, cancel);
        file.Position = 0;
        return File(file, "application/json; charset=utf-8");
    }
}
