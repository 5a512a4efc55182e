using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Cues;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Riding;

/// <summary>"Ride this route" is a page of its own, because the ride's page is cached for all and can hold no anti-forgery token.</summary>
[Route("/a/{id}")]
internal sealed class RidingController(ActivityLoader loader, Guests guests, CueFinder cueFinder) : PageController
{
    /// <summary>The page tells whether the files have turns, but is not worth a long wait.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    [HttpGet("ride")]
    public async Task<IActionResult> Show(string id, CancellationToken cancel)
    {
        var viewer = Viewer.Of(HttpContext);
        var (ride, cues) = await cueFinder.Find(await loader.Get(id, viewer, cancel), cancel, Patience);
        var shown = ride.Owned?.HiddenAreas.Count > 0 ? await loader.Get(id, viewer with { AsVisitor = true }, cancel) : null;
        Response.Headers.CacheControl = "no-cache, no-store";
        Response.Headers["X-Robots-Tag"] = "noindex";
        return View(
            "RideThisRoute",
            new RidingPage(ride, cues, shown, UnitsChoice.Of(Request), await guests.MayUpload(User.OwnerId(), cancel))
        );
    }

    [HttpPost("save"), RateLimited(RequestKind.Upload)]
    public async Task<IActionResult> Save(
        string id,
        [FromServices] PlanCopier copier,
        [FromServices] SignInManager<Owner> signIn,
        CancellationToken cancel
    )
    {
        var (result, uploader) = await copier.Copy(id, User.OwnerId(), wantsToken: false, cancel);
        if (uploader.WasCreated)
        {
            await signIn.SignInAsync(uploader.Owner, isPersistent: true);
            TempData[NewGuestKey] = true;
        }

        return GoTo(
            $"~/a/{result.Activity!.Id}",
            result.Outcome == ImportOutcome.Added ? Tr("Saved to your library. This is your own copy.") : Tr("You already had this route.")
        );
    }
}
