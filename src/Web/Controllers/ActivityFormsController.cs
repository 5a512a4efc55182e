using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using RouteViewer.Web.Controllers.Filters;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Importing;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Controllers;

/// <summary>The owner's forms on the activity page.</summary>
[Route("/a/{id}")]
internal sealed class ActivityFormsController(ActivityChanges changes) : PageController
{
    [HttpPost("details")]
    public async Task<IActionResult> Details(string id, [FromForm] ActivityPatch patch, CancellationToken cancel)
    {
        await changes.Patch(User.OwnerId(), id, Valid(patch), cancel);
        return Filters.Refusals.WantsJson(Request) ? NoContent() : GoTo($"~/a/{id}", "Saved.");
    }

    [HttpPost("file"), TakesFiles, EnableRateLimiting(RequestLimits.Uploads)]
    public async Task<IActionResult> ReplaceFile(string id, [FromServices] FileReplacer replacer, CancellationToken cancel)
    {
        await replacer.Replace(User.OwnerId(), id, UploadFormFilter.FilesOf(Request), cancel);
        return GoTo($"~/a/{id}", "The link now shows the new file.");
    }

    [HttpPost("link")]
    public async Task<IActionResult> ReplaceLink(string id, CancellationToken cancel) =>
        GoTo($"~/a/{await changes.ReplaceLink(User.OwnerId(), id, cancel)}", "This is the new link. The old one no longer works.");

    [HttpPost("delete")]
    public async Task<IActionResult> Delete(string id, CancellationToken cancel)
    {
        await changes.Delete(User.OwnerId(), id, cancel);
        return GoTo("~/", "The ride was deleted.");
    }
}
