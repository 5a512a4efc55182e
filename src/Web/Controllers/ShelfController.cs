using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Controllers.Filters;
using RouteViewer.Web.Display;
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

    [HttpGet, HttpHead]
    public async Task<IActionResult> Index([FromQuery] ListQuery query, CancellationToken cancel)
    {
        var page = await Page(query, cancel);
        return View($"{Views}/Index.cshtml", new CardsPage(page, await Shelves.Page(page.Matches, query, PageSize, cancel), await Sums.Of(page.Matches, cancel)));
    }

    private async Task<ShelfPage> Page(ListQuery query, CancellationToken cancel)
    {
        var all = await shelves.All(Shelf, cancel);
        var matches = ShelfPage.HasFilters(Request) ? await shelves.Find(Shelf, query, cancel) : all;
        return new ShelfPage(Request, query, matches, all.Count, await Facets.Of(all, cancel));
    }
}
