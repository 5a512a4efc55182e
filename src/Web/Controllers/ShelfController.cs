using Microsoft.AspNetCore.Mvc;
using RouteViewer.Core.Geo;
using RouteViewer.Web.Charts;
using RouteViewer.Web.Controllers.Filters;
using RouteViewer.Web.Display;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Browsing;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Controllers;

[Route("/library")]
internal sealed class LibraryController(Shelves shelves) : ShelfController(shelves)
{
    protected override Shelf Shelf => Shelf.Of(User.OwnerId());
}

[Route("/explore")]
internal sealed class ExploreController(Shelves shelves) : ShelfController(shelves)
{
    protected override Shelf Shelf => Shelf.Public;
}

/// <summary>The pages that the library and Explore have in common.</summary>
[ListQueryCheck]
internal abstract class ShelfController(Shelves shelves) : Controller
{
    private const string Views = "/src/Web/Views/Shelves";
    private const int PageSize = 24;

    protected abstract Shelf Shelf { get; }

    [HttpGet]
    public async Task<IActionResult> Index([FromQuery] ListQuery query, CancellationToken cancel)
    {
        var page = await Page(query, cancel);
        return View($"{Views}/Index.cshtml", new CardsPage(page, await shelves.Page(page.Matches, query, PageSize, cancel)));
    }

    [HttpGet("totals"), TakesTurns]
    public async Task<IActionResult> Totals([FromQuery] ListQuery query, string? by, string? measure, ushort back, CancellationToken cancel)
    {
        var period = by is null ? Period.Month : Period.All.FirstOrDefault(known => known.Name == by) ?? throw ListQuery.Malformed("\"by\" must be week, month or year.");
        var page = await Page(query, cancel);
        var totals = await period.Totals(page.Matches, cancel);
        var records = Shelf.IsPublic ? [] : await PersonalRecords.Of(page.Matches, cancel);
        return View($"{Views}/Totals.cshtml", new TotalsPage(page, period, totals, Math.Min(back, (totals.Count - 1) / period.Shown), measure, records));
    }

    [HttpGet("map.json"), TakesTurns]
    public async Task<IActionResult> Map([FromQuery] ListQuery query, CancellationToken cancel) =>
        Json(await ShelfMap.Of(await shelves.Find(Shelf, query, cancel), cancel), MapData.Json);

    [HttpGet("heat/{zoom:int}/{x:int}/{y:int}.png"), TakesTurns]
    public async Task<IActionResult> Heat(int zoom, int x, int y, [FromQuery] ListQuery query, CancellationToken cancel)
    {
        var near = HeatTile.Exists(zoom, x, y)
            ? await shelves.FindNear(Shelf, query, HeatTile.BoxOf(zoom, x, y), cancel)
            : throw new RefusedException(StatusCodes.Status404NotFound, $"There is no such tile. Zoom levels go from 0 to {HeatTile.MaxZoom}.");

        // Empty tiles all look the same, so one is drawn for all.
        return Conditional.IsKnown(HttpContext, $"{HeatPicture.Version}-{near.Version}")
            ? StatusCode(StatusCodes.Status304NotModified)
            : File(await (near.Count == 0 ? ShelfMap.Heat(near, 0, 0, 0, cancel) : ShelfMap.Heat(near, zoom, x, y, cancel)), "image/png");
    }

    private async Task<ShelfPage> Page(ListQuery query, CancellationToken cancel)
    {
        var all = await shelves.All(Shelf, cancel);
        var matches = ShelfPage.HasFilters(Request) ? await shelves.Find(Shelf, query, cancel) : all;
        return new ShelfPage(Request, query, matches, all.Count, await Facets.Of(all, cancel));
    }
}
