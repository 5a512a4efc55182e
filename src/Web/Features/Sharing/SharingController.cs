using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OutputCaching;
using RouteViewer.Web.Features.Photos;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Sharing;

/// <summary>
/// Serves what other sites show of a ride. These answers are made to be passed on, so even the owner gets the visitor's version.
/// </summary>
internal sealed class SharingController(ActivityLoader loader, ResultCache cache, Links links) : Controller
{
    private Viewer Visitor => new(User.OwnerId(), AsVisitor: true);

    /// <summary>Serves the embed. An error gets an embed page too, whose script tells the host page.</summary>
    [HttpGet("/a/{id}/embed"), MayBeFramed, OutputCache(PolicyName = SharingSetup.EmbedCache)]
    public async Task<IActionResult> Embed(
        string id,
        string? axis,
        [FromQuery] StretchQuery stretch,
        [FromServices] WaypointIcons icons,
        CancellationToken cancel
    )
    {
        try
        {
            var ride = await loader.Get(id, Visitor, cancel);
            var (units, options, selection) = (UnitsChoice.Of(Request), MapChoices.Of(Request.Query), stretch.Of(ride.Profile));
            return this.AnswerWithPage(ride, units, () =>
                View(new ActivityPage(ride, units, axis, cache, icons) { Options = options, Selection = selection })
            );
        }
        catch (ProblemException problem)
        {
            Response.StatusCode = problem.StatusCode();
            return View("EmbedError", problem.Message);
        }
    }

    [HttpGet("/a/{id}/preview.png"), HttpGet("/a/{id}/preview.jpg"), Costly]
    public async Task<IActionResult> Preview(
        string id,
        string? units,
        [FromServices] PreviewResponses previews,
        [FromServices] PhotoImages images,
        CancellationToken cancel
    )
    {
        var ride = await loader.Get(id, Visitor, cancel);
        var shown = Units.Named(units) ?? Units.Of(ride.OwnerIsImperial) ?? Units.Metric;
        return await previews.Answer(this, ride, shown, async () =>
            PreviewContent.Of(ride.Details, ride.Profile, shown) with
            {
                Cover = ride.Cover is { } cover ? await images.Jpeg(ride, cover.Id, cancel) : null,
            }
        );
    }

    [HttpGet("/a/{id}/qr.svg"), Costly]
    public async Task<IActionResult> QrCode(string id, CancellationToken cancel)
    {
        var ride = await loader.Get(id, Visitor, cancel);
        return this.Answer(ride, () => Content(SharedPage.Of(ride, links).QrCodeSvg(), "image/svg+xml"));
    }

    [HttpGet("/oembed")]
    public async Task<IActionResult> OEmbed(string? url, string? format, int? maxWidth, int? maxHeight, CancellationToken cancel)
    {
        var ride = await loader.Get(SharedPage.IdIn(url, "a") ?? throw ProblemException.NoSuchActivity(), new Viewer(null), cancel);
        return this.Answer(ride, () => Json(OEmbedJson.Of(SharedPage.Of(ride, links), format, maxWidth, maxHeight)));
    }
}
