using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Library;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Catalogue;

internal sealed class CatalogueController(ActivitySearch search, PublicCatalogue catalogue) : Controller
{
    /// <summary>
    /// Serves the catalogue to scripts on any site. The answer is written to a file first, so that a slow connection does not hold the
    /// database.
    /// </summary>
    [HttpGet("/walks.json"), ListQueryCheck, Costly]
    public async Task<IActionResult> Walks([FromQuery] ListQuery query, CancellationToken cancel)
    {
        Response.Headers.AccessControlAllowOrigin = "*";
        var results = await search.Find(ListScope.Public, query, cancel);
        if (ETags.IsKnown(HttpContext, results.Version))
        {
            return StatusCode(StatusCodes.Status304NotModified);
        }

        var file = TemporaryFile.Create();
        Response.RegisterForDispose(file);
        await catalogue.Write(results, file, cancel);
        file.Position = 0;
        return File(file, "application/json; charset=utf-8");
    }
}
