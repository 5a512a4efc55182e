using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Admin;

/// <summary>The form is a page of its own, because the ride's page is cached for all visitors and can hold no anti-forgery token.</summary>
[Route("/a/{id}/report")]
internal sealed class ReportController(ActivityLoader loader, Reports reports) : PageController
{
    [HttpGet]
    public async Task<IActionResult> Form(string id, CancellationToken cancel)
    {
        Response.Headers["X-Robots-Tag"] = "noindex";
        return View("Report", await Ride(id, cancel));
    }

    [HttpPost, EnableRateLimiting(RequestLimits.Reports)]
    public async Task<IActionResult> Send(string id, [FromForm] string? reason, CancellationToken cancel)
    {
        await reports.Add(await Ride(id, cancel), reason, cancel);
        return GoTo("~/", "Thank you. Your report is with whoever runs this site.");
    }

    private async Task<ActivityDetails> Ride(string id, CancellationToken cancel) =>
        (await loader.Get(id, new Viewer(null), cancel)).Details;
}
