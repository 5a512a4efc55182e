using Microsoft.AspNetCore.Mvc;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Library;

[Route("/library")]
internal sealed class LibraryController(ActivitySearch search) : ListController(search)
{
    protected override ListScope Scope => ListScope.Of(User.OwnerId());
}

[Route("/explore")]
internal sealed class ExploreController(ActivitySearch search) : ListController(search)
{
    protected override ListScope Scope => ListScope.Public;
}

/// <summary>The pages that the library and Explore have in common.</summary>
[ListQueryCheck]
internal abstract class ListController(ActivitySearch search) : Controller
{
    private const int PageSize = 24;

    protected abstract ListScope Scope { get; }

    [HttpGet]
    public async Task<IActionResult> Index([FromQuery] ListQuery query, CancellationToken cancel)
    {
        var page = await OnTab(await Page(query, cancel), cancel);
        return View("List", new CardsPage(page, await search.Page(page.Results, query, PageSize, cancel)));
    }

    [HttpGet("totals"), Costly]
    public async Task<IActionResult> Totals([FromQuery] ListQuery query, string? by, string? measure, ushort back, CancellationToken cancel)
    {
        var period = by is null
            ? Period.Month
            : Period.All.FirstOrDefault(known => known.Name == by)
                ?? throw ProblemException.Malformed(Tr("\"by\" must be week, month or year."));
        var page = await Page(query, cancel);
        var totals = await period.Totals(page.Results, cancel);
        var records = Scope.IsPublic ? [] : await PersonalRecords.Of(page.Results, cancel);
        return View("Totals", new TotalsPage(page, period, totals, Math.Min(back, (totals.Count - 1) / period.Shown), measure, records));
    }

    [HttpGet("map.json"), Costly]
    public async Task<IActionResult> Map([FromQuery] ListQuery query, CancellationToken cancel) =>
        Json(await ListMap.Of(await search.Find(Scope, query, cancel), cancel), PageJson.Options);

    [HttpGet("heat/{zoom:int}/{x:int}/{y:int}.png"), Costly]
    public async Task<IActionResult> Heat(int zoom, int x, int y, [FromQuery] ListQuery query, CancellationToken cancel)
    {
        var near = HeatTile.Exists(zoom, x, y)
            ? await search.FindNear(Scope, query, HeatTile.BoxOf(zoom, x, y), cancel)
            : throw ProblemException.NotFound(Tr($"There is no such tile. Zoom levels go from 0 to {HeatTile.MaxZoom}."));

        // Empty tiles all look the same, so one is drawn for all.
        return ETags.IsKnown(HttpContext, $"{HeatPicture.Version}-{near.Version}")
            ? StatusCode(StatusCodes.Status304NotModified)
            : File(await (near.Count == 0 ? ListMap.Heat(near, 0, 0, 0, cancel) : ListMap.Heat(near, zoom, x, y, cancel)), "image/png");
    }

    /// <summary>A library with both kinds shows one at a time: the recordings, unless plans are asked for or only they match.</summary>
    private async Task<ListPage> OnTab(ListPage page, CancellationToken cancel)
    {
        if (!page.HasTabs || page.Query.Ids.Length > 0)
        {
            return page;
        }

        var recorded = await search.Find(Scope, page.Query with { Kind = ActivityKind.Recorded }, cancel);
        var planned = await search.Find(Scope, page.Query with { Kind = ActivityKind.Planned }, cancel);
        var tab = page.Query.Kind ?? (recorded.Count == 0 && planned.Count > 0 ? ActivityKind.Planned : ActivityKind.Recorded);
        return page with
        {
            Results = tab == ActivityKind.Recorded ? recorded : planned,
            Tab = new ListTab(tab, recorded.Count, planned.Count),
        };
    }

    private async Task<ListPage> Page(ListQuery query, CancellationToken cancel)
    {
        if (!ListPage.HasFilters(Request))
        {
            var all = await search.All(Scope, cancel);
            return new ListPage(Request, query, all, all.Count, await Facets.Of(all, cancel));
        }

        var overview = search.StartOverview(Scope, cancel);
        var results = search.Find(Scope, query, cancel);

        // The overview must not outlive the request, even where the query is refused.
        await Task.WhenAll(results, overview);
        var (count, facets) = await overview;
        return new ListPage(Request, query, await results, count, facets);
    }
}
