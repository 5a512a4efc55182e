using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Compare;

/// <summary>Sets rides side by side. Each is loaded for this viewer exactly as its own page would load it.</summary>
internal sealed class CompareController(ActivityLoader loader, ResultCache cache) : Controller
{
    /// <param name="ids">Ids or links, with commas between them or one to a parameter.</param>
    [HttpGet("/compare"), Costly]
    public async Task<IActionResult> Show(string?[] ids, CancellationToken cancel)
    {
        var wanted = ids.SelectMany(text => (text ?? "").Split(',')).Select(IdIn).Where(id => id != "").Distinct().ToList();
        if (wanted.Count is 0 or > ComparePage.MaxRides)
        {
            throw ProblemException.Malformed(Tr($"Choose from 2 to {ComparePage.MaxRides} rides to compare, or one to play."));
        }

        List<VisibleActivity> rides = [];
        foreach (var id in wanted)
        {
            if (await loader.Find(id, Viewer.Of(HttpContext), cancel) is { } ride)
            {
                rides.Add(ride);
            }
        }

        Response.Headers.CacheControl = "private, no-cache";
        Response.Headers["X-Robots-Tag"] = "noindex";
        var units = UnitsChoice.Of(Request);
        var page =
            rides.Count == 0
                ? throw ProblemException.NoSuchActivity()
                : cache.GetOrCreate(
                    (string.Join(' ', rides.Select(ride => ride.Version)), "compare", units),
                    () => ComparePage.Of(rides, units),
                    made => made.Bytes
                );
        return View("Compare", page with { Missing = wanted.Count - rides.Count });
    }

    /// <summary>A ride's link gives its id, whatever follows that.</summary>
    private static string IdIn(string text) => text.Split("/a/")[^1].Split('/', '?', '#')[0].Trim();
}
