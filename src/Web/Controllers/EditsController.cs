using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Controllers.Filters;
using RouteViewer.Web.Display;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Editing;
using RouteViewer.Web.Services.Owners;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Controllers;

/// <summary>The owner's page for editing a ride.</summary>
[Route("/a/{id}/edit")]
internal sealed class EditsController(ActivityViews views, DerivedCache cache, WaypointIcons icons) : PageController
{
    [HttpGet]
    public async Task<IActionResult> Show(
        string id, string? tool, string? axis, [FromServices] EditHistory history, [FromServices] MergeCandidates candidates, CancellationToken cancel)
    {
        var ride = await Own(id, cancel);
        var stage = new ActivityPage(ride, UnitsChoice.Of(Request), axis, cache, icons);
        return View(new EditPage(stage, tool, await history.Of(ride.Listed.Key, cancel), await candidates.For(User.OwnerId()!, ride.Listed, cancel)));
    }

    [HttpPost]
    public async Task<IActionResult> Apply(string id, [FromForm] EditRequest edit, [FromServices] Editor editor, CancellationToken cancel)
    {
        var done = await editor.Apply(User.OwnerId(), id, Valid(edit), [], cancel);
        return Refusals.WantsJson(Request) ? Json(done) : GoTo($"~/a/{id}/edit", done.Message);
    }

    /// <summary>What an edit would give, or why it would be refused, as a piece of the page.</summary>
    [HttpPost("preview")]
    public async Task<IActionResult> Preview(
        string id, [FromForm] EditRequest edit, [FromServices] ActivityChanges changes, [FromServices] EditPlanner planner, [FromServices] Settings settings, CancellationToken cancel)
    {
        var ride = await Own(id, cancel);
        try
        {
            var plan = await planner.Plan(await changes.Load(User.OwnerId(), id, cancel), Valid(edit), cancel);
            return PartialView("_Preview", EditPreview.Of(ride, plan, UnitsChoice.Of(Request), icons, settings.Analysis));
        }
        catch (RefusedException refused)
        {
            return PartialView("_Preview", new EditPreview([], [], refused.Message));
        }
    }

    /// <summary>One point in full. The page itself has only a thinned copy of the samples.</summary>
    [HttpGet("point")]
    public async Task<IActionResult> Point(string id, [FromQuery] EditRequest place, CancellationToken cancel)
    {
        var profile = (await Own(id, cancel)).Profile;
        return place.At(profile) is var index && index >= 0 && index < profile.Count
            ? Json(new { index, columns = new Web.Api.SamplesJson(profile, [index]) })
            : throw RefusedException.Invalid("That point lies outside the ride.");
    }

    private async Task<VisibleActivity> Own(string id, CancellationToken cancel)
    {
        var ride = await views.Own(id, User.OwnerId(), cancel);
        this.Guard(ride);
        return ride;
    }

    /// <summary>A field that could not be read would otherwise pass for one left empty.</summary>
    private EditRequest Valid(EditRequest edit) => ModelState.IsValid ? edit : throw RefusedException.Invalid("One of the fields holds something that is not a valid value.");
}
