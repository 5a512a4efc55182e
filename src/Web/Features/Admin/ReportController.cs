using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Groups;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Features.Tours;
using RouteViewer.Web.Features.Tracking;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Admin;

/// <summary>The form is a page of its own, because the ride's page is cached for all visitors and can hold no anti-forgery token.</summary>
[Route("/a/{id}/report"), Route("/t/{id}/report"), Route("/g/{id}/report"), Route("/live/{id}/report")]
internal sealed class ReportController(ActivityLoader rides, TourLoader tours, GroupLoader groups, LiveLoader live, Reports reports)
    : PageController
{
    private bool IsLive => Request.Path.StartsWithSegments("/live");

    [HttpGet]
    public async Task<IActionResult> Form(string id, CancellationToken cancel)
    {
        Response.Headers["X-Robots-Tag"] = "noindex";
        var (key, name) = await Find(id, cancel);
        return View("Report", (Url.Content($"~{(IsLive ? $"/live/{id}" : key.PathFor(id))}"), name));
    }

    [HttpPost, RateLimited(RequestKind.Report)]
    public async Task<IActionResult> Send(string id, [FromForm] string? reason, CancellationToken cancel)
    {
        await reports.Add((await Find(id, cancel)).Key, id, reason, cancel);
        return GoTo("~/", Tr("Thank you. Your report is with whoever runs this site."));
    }

    private async Task<(PageKey Key, string Name)> Find(string id, CancellationToken cancel)
    {
        if (IsLive)
        {
            var name = (await live.Get(id, cancel)).Name;
            var latest = await live.LatestRide(id, cancel);
            return (new PageKey(latest ?? throw ProblemException.NotFound(Tr("Nothing has been ridden at this link yet."))), name);
        }

        if (Request.Path.StartsWithSegments("/t"))
        {
            var tour = await tours.Get(id, new Viewer(null), cancel);
            return (new PageKey(tour.Key, PageKind.Tour), tour.Name);
        }

        if (Request.Path.StartsWithSegments("/g"))
        {
            var group = (await groups.Get(id, new Viewer(null), cancel)).Group.Details;
            return (new PageKey(group.Key, PageKind.Group), group.Name);
        }

        var ride = (await rides.Get(id, new Viewer(null), cancel)).Details;
        return (new PageKey(ride.Key), ride.Title);
    }
}
