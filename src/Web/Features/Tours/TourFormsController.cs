using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Tours;

/// <param name="Adding">The ids of the rides for which a tour is being chosen.</param>
internal sealed record ToursPage(IReadOnlyList<TourJson> Tours, IReadOnlyList<string> Adding);

/// <summary>The owner's list of tours, and the forms that change one.</summary>
internal sealed class TourFormsController(TourStore tours, Links links) : PageController
{
    private CancellationToken Cancel => HttpContext.RequestAborted;

    [HttpGet("/tours")]
    public async Task<IActionResult> List(string[] add) =>
        View("Tours", new ToursPage(await tours.List(User.OwnerId(), links, Cancel), add));

    [HttpPost("/tours"), Authorize, Costly]
    public async Task<IActionResult> Create([FromForm] TourPatch patch) =>
        GoTo(
            $"~/t/{await tours.Create(User.OwnerId()!, Valid(patch), Cancel)}",
            Tr("This is your tour. Its link opens each of its rides.")
        );

    [HttpPost("/t/{id}/details"), Costly]
    public async Task<IActionResult> Details(string id, [FromForm] TourPatch patch)
    {
        await tours.Patch(User.OwnerId(), id, Valid(patch), Cancel);
        return ProblemResults.WantsJson(Request) ? NoContent() : GoTo($"~/t/{id}", Tr("Saved."));
    }

    [HttpPost("/t/{id}/days"), Costly]
    public async Task<IActionResult> AddDays(string id, [FromForm] string[] activityIds) =>
        GoTo($"~/t/{await tours.AddDays(User.OwnerId(), id, activityIds, Cancel)}", Tr("Added, behind the same link."));

    [HttpPost("/t/{id}/days/{ride}"), Costly]
    public async Task<IActionResult> MoveDay(string id, string ride, [FromForm] int? by) =>
        GoTo(
            $"~/t/{await tours.MoveDay(User.OwnerId(), id, ride, Valid(by), Cancel)}",
            by is null ? Tr("The ride is out of the tour. It is still in your library, and its own link still works.") : Tr("Moved.")
        );

    [HttpPost("/t/{id}/link"), Costly]
    public async Task<IActionResult> ReplaceLink(string id) =>
        GoTo($"~/t/{await tours.ReplaceLink(User.OwnerId(), id, Cancel)}", Tr("This is the new link. The old one no longer works."));

    [HttpPost("/t/{id}/delete")]
    public async Task<IActionResult> Delete(string id)
    {
        await tours.Delete(User.OwnerId(), id, Cancel);
        return GoTo("~/tours", Tr("The tour was deleted. Its rides are still in your library."));
    }
}
