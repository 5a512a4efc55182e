using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Routes;

/// <param name="Pending">How many of the owner's rides are still to be looked at, here and in the other pages.</param>
internal sealed record RoutesPage(List<RouteRow> Routes, List<SegmentRow> Segments, int Pending);

internal sealed record RoutePage(VisibleActivity Ride, RouteRides Route, int Pending);

internal sealed record RepeatsPart(VisibleActivity Ride, RouteRides Route, List<RankedEffort> Efforts, bool IsPending = false);

/// <summary>The owner's pages on routes. No visitor gets any of this.</summary>
[ResponseCache(NoStore = true)]
internal sealed class RoutesController(ActivityLoader loader, SameRoutes routes, Efforts efforts, MatchProgress progress) : PageController
{
    private CancellationToken Cancel => HttpContext.RequestAborted;

    [HttpGet("/routes"), Costly]
    public async Task<IActionResult> List()
    {
        var pending = await progress.CatchUp(User.OwnerId(), Cancel);
        return View(
            "Routes",
            new RoutesPage(await routes.List(User.OwnerId(), Cancel), await efforts.BySegment(User.OwnerId(), Cancel), pending)
        );
    }

    [HttpGet("/a/{id}/route"), Costly]
    public async Task<IActionResult> Show(string id)
    {
        var ride = await loader.Own(id, User.OwnerId(), Cancel);
        var pending = await progress.CatchUp(User.OwnerId(), Cancel);
        return View("Route", new RoutePage(ride, await routes.Of(ride, Cancel), pending));
    }

    /// <summary>What the ride's page fetches once it is shown, so that it never waits for the matching.</summary>
    [HttpGet("/a/{id}/repeats")]
    public async Task<IActionResult> Repeats(string id)
    {
        var ride = await loader.Own(id, User.OwnerId(), Cancel);
        if (await progress.CatchUp(User.OwnerId(), Cancel) > 0)
        {
            // What is stored may be out of date. The script asks again.
            return PartialView("_Repeats", new RepeatsPart(ride, new RouteRides(null, []), [], IsPending: true));
        }

        return PartialView("_Repeats", new RepeatsPart(ride, await routes.Of(ride, Cancel), await efforts.In(ride.Details.Key, Cancel)));
    }

    [HttpPost("/a/{id}/route"), Costly]
    public async Task<IActionResult> Rename(string id, [FromForm] string? name)
    {
        await routes.Rename(await loader.Own(id, User.OwnerId(), Cancel), name, Cancel);
        return GoTo($"~/a/{id}/route", Tr("Saved."));
    }
}
