using Microsoft.AspNetCore.Mvc;
using QRCoder;
using RouteViewer.Web.Api;
using RouteViewer.Web.Charts;
using RouteViewer.Web.Display;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Owners;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Controllers;

/// <summary>What a ride looks like on other sites. It is made to be passed on, so even the owner gets the visitor's version.</summary>
internal sealed class SharingController(ActivityViews views, DerivedCache cache, Links links) : Controller
{
    private Viewer Visitor => new(User.OwnerId(), AsVisitor: true);

    /// <summary>A refusal is a page of its own too, so that the host page hears of it.</summary>
    [HttpGet("/a/{id}/embed"), MayBeFramed]
    public async Task<IActionResult> Embed(string id, string? axis, [FromQuery] StretchQuery stretch, [FromServices] WaypointIcons icons, CancellationToken cancel)
    {
        try
        {
            var ride = await views.Get(id, Visitor, cancel);
            this.Guard(ride);
            var (units, options, selection) = (UnitsChoice.Of(Request), MapOptions.Of(Request.Query), stretch.Of(ride.Profile));
            return new KeptResult(ride, units.Name, () => View(new ActivityPage(ride, units, axis, cache, icons) { Options = options, Selection = selection }));
        }
        catch (RefusedException refused)
        {
            Response.StatusCode = refused.Status;
            return View("EmbedError", refused.Message);
        }
    }

    [HttpGet("/a/{id}/preview.png")]
    public async Task<IActionResult> Preview(string id, string? units, CancellationToken cancel)
    {
        var ride = await views.Get(id, Visitor, cancel);
        var shown = Units.Named(units) ?? Units.Of(ride.OwnerIsImperial) ?? Units.Metric;
        return this.Answer(ride, () => File(cache.Derive(ride, ("preview", shown), () => PreviewPicture.Png(ride.Listed, ride.Profile, shown), png => png.Length), "image/png"));
    }

    [HttpGet("/a/{id}/qr.svg")]
    public async Task<IActionResult> QrCode(string id, CancellationToken cancel) => this.Answer(await views.Get(id, Visitor, cancel), () =>
        Content(SvgQRCodeHelper.GetQRCode(links.Activity(id), pixelsPerModule: 4, "#000000", "#ffffff", QRCodeGenerator.ECCLevel.M), "image/svg+xml"));

    [HttpGet("/oembed")]
    public async Task<IActionResult> OEmbed(string? url, string? format, int? maxWidth, int? maxHeight, CancellationToken cancel)
    {
        var ride = await views.Get(Links.IdIn(url) ?? throw RefusedException.NoSuchActivity(), new Viewer(null), cancel);
        return format is null or "json"
            ? this.Answer(ride, () => Json(OEmbedJson.Of(ride, links, maxWidth, maxHeight)))
            : throw new RefusedException(StatusCodes.Status501NotImplemented, "The only format is json.");
    }
}
