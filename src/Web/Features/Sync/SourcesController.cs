using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Sync;

/// <summary>The page of Settings for rides that arrive by themselves.</summary>
[Route("/account/sources"), Authorize]
internal sealed class SourcesController(SourceReports reports, IntervalsConnection intervals, JobRunner<IntervalsPoller> poller)
    : PageController
{
    private string OwnerId => User.OwnerId()!;

    [HttpGet]
    public async Task<IActionResult> Show(CancellationToken cancel) => View("Sources", await reports.Page(OwnerId, null, cancel));

    [HttpPost("intervals"), RateLimited(RequestKind.SignIn)]
    public async Task<IActionResult> Connect(
        [FromForm] string? key,
        [FromForm] int days,
        [FromForm] DateOnly? today,
        CancellationToken cancel
    )
    {
        try
        {
            await intervals.Connect(OwnerId, key, Valid(days), today, cancel);
        }
        catch (ProblemException problem)
        {
            Response.StatusCode = problem.StatusCode();
            return View("Sources", await reports.Page(OwnerId, problem.Message, cancel));
        }

        poller.Wake();
        return GoTo("~/account/sources", Tr("Your key is saved. Reload this page to see what it brings."));
    }

    [HttpPost("intervals/disconnect")]
    public async Task<IActionResult> Disconnect(CancellationToken cancel)
    {
        await intervals.Disconnect(OwnerId, cancel);
        return GoTo("~/account/sources", Tr("Your key is deleted. The rides that it brought stay."));
    }
}
