using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Progress;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Planning;

/// <summary>The planner, empty at /plan or with a ride opened in it. The browser holds the draft, and sends it whole each time.</summary>
[Route("/plan"), Route("/a/{id}/plan")]
internal sealed class PlannerController(ActivityLoader loader, Planner planner, Guests guests) : PageController
{
    [HttpGet]
    public async Task<IActionResult> Show([FromRoute] string? id, [FromServices] PlannerStart start, CancellationToken cancel)
    {
        var ride = await Opened(id, cancel);
        if (!await guests.MayUpload(User.OwnerId(), cancel))
        {
            return LocalRedirect($"~/account/sign-in?back={Uri.EscapeDataString(Request.PathBase + Request.Path)}");
        }

        Response.Headers.CacheControl = "no-cache, no-store";
        Response.Headers["X-Robots-Tag"] = "noindex";
        return View(
            "Planner",
            new PlannerPage(ride, await planner.Open(ride, cancel, Planner.Brief), await start.Of(User.OwnerId(), cancel), start.Region)
        );
    }

    [HttpPost("preview"), Costly]
    public async Task<IActionResult> Preview(
        [FromRoute] string? id,
        [FromBody] Draft draft,
        [FromServices] AnalysisOptions analysis,
        [FromServices] OwnPaces paces,
        [FromServices] NewTiles tiles,
        CancellationToken cancel
    )
    {
        var ride = await Opened(id, cancel);
        await guests.UploaderFor(User.OwnerId(), wantsToken: false, cancel);
        var plan = await planner.Build(Valid(draft), await planner.Open(ride, cancel, Planner.Brief), cancel);
        var pace = TimeEstimate.For(plan.Activity.Sport) is { } estimate
            ? await paces.For(User.OwnerId(), estimate, ride?.Details.Variant, cancel)
            : null;
        var preview = new PlanPreview(plan, Profile.Of(plan.Activity, analysis), UnitsChoice.Of(Request), pace)
        {
            NewTiles = await tiles.Along(User.OwnerId(), plan.Samples.Lines, cancel),
        };
        return PartialView("_PlanPreview", preview);
    }

    [HttpPost, RateLimited(RequestKind.Upload)]
    public async Task<IActionResult> Save(
        [FromRoute] string? id,
        [FromBody] Draft draft,
        [FromServices] PlanSaver saver,
        [FromServices] SignInManager<Owner> signIn,
        CancellationToken cancel
    )
    {
        var ride = await Opened(id, cancel);
        var uploader = await guests.UploaderFor(User.OwnerId(), wantsToken: false, cancel);
        var plan = await planner.Build(Valid(draft), await planner.Open(ride, cancel), cancel);
        if (PlanSaver.Changes(ride))
        {
            await saver.Replace(plan, ride!, uploader.Owner.Id, cancel);
            return GoTo($"~/a/{id}", Tr("Saved. The link shows the new route."));
        }

        var saved = await saver.Add(plan, ride, uploader, cancel);
        if (uploader.WasCreated)
        {
            await signIn.SignInAsync(uploader.Owner, isPersistent: true);
            TempData[NewGuestKey] = true;
        }

        return GoTo($"~/a/{saved.Activity!.Id}#share");
    }

    [HttpGet("/plan/towns"), Costly]
    public IActionResult Towns(string? name, double? latitude, double? longitude)
    {
        Position? around = (latitude, longitude) is (>= -90 and <= 90 and { } north, >= -180 and <= 180 and { } east)
            ? new(north, east)
            : null;
        var found = TownSearch.Find(name ?? "", around);
        return Json(
            found.Select(town => new
            {
                town.Name,
                Whereabouts = TownSearch.Whereabouts(town, found),
                town.Position.Latitude,
                town.Position.Longitude,
            })
        );
    }

    /// <summary>Only one's own rides open here. Anyone else's comes by way of "Ride again", which makes a plan of one's own.</summary>
    private async Task<VisibleActivity?> Opened(string? id, CancellationToken cancel) =>
        id is null ? null : await loader.Own(id, User.OwnerId(), cancel);
}
