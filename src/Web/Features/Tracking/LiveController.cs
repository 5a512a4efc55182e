using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Tracking;

internal sealed record LivePage(string Id, Followed Followed, Units Units, DateTimeOffset Now)
{
    public IReadOnlyList<Figure> Figures => [.. FiguresOf(Followed.Ride, Units)];

    /// <summary>All that the page's script gets.</summary>
    public string Json =>
        JsonSerializer.Serialize(
            new
            {
                Followed.Ride,
                Figures,
                Metric = Units == Units.Metric,
            },
            JsonSerializerOptions.Web
        );

    private static IEnumerable<Figure> FiguresOf(LiveView? ride, Units units)
    {
        if (ride is not null)
        {
            yield return new Figure(Tr("Distance"), units.Distance(ride.Meters));
        }

        if (ride?.MovingSeconds is > 0 and { } seconds)
        {
            yield return new Figure(Tr("Moving time"), Units.Duration(seconds));
        }

        if (ride?.MetersLeft is { } left)
        {
            yield return new Figure(Tr("Left of the plan"), units.Distance(left));
        }
    }
}

/// <summary>The followers' page.</summary>
[Route("/live/{followId}")]
internal sealed class LiveController(LiveLoader loader, TimeProvider clock) : Controller
{
    [HttpGet]
    public async Task<IActionResult> Show(string followId, CancellationToken cancel) => View("Live", await Load(followId, cancel));

    /// <summary>The ETag is a hash of the answer. One made from the count of points would change while the rider is hidden.</summary>
    [HttpGet("state.json")]
    public async Task<IActionResult> State(string followId, CancellationToken cancel)
    {
        var json = (await Load(followId, cancel)).Json;
        return ETags.IsKnown(HttpContext, Convert.ToHexStringLower(SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(json)), 0, 16))
            ? StatusCode(StatusCodes.Status304NotModified)
            : Content(json, "application/json");
    }

    private async Task<LivePage> Load(string followId, CancellationToken cancel)
    {
        Response.Headers.CacheControl = "private, no-cache";
        Response.Headers["X-Robots-Tag"] = "noindex";
        return new LivePage(followId, await loader.Get(followId, cancel), UnitsChoice.Of(Request), clock.GetUtcNow());
    }
}
