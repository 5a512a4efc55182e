using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Core.Writing;
using RouteViewer.Web.Controllers.Filters;
using RouteViewer.Web.Data;
using RouteViewer.Web.Display;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Browsing;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Controllers;

/// <summary>The library's form for many rides: those ticked, or with <c>all</c> every one that the address's filters match.</summary>
[Route("/library"), ListQueryCheck, RequestFormLimits(ValueCountLimit = 20_000, Order = 0)]
internal sealed class BulkController(BulkChanges bulk) : PageController
{
    [HttpPost("tags")]
    public async Task<IActionResult> Tag([FromQuery] ListQuery query, [FromForm] string? tags, [FromForm] bool remove, CancellationToken cancel)
    {
        var chosen = await Choose(query, cancel);
        await bulk.Tag(chosen, tags, remove, cancel);
        return Done(remove ? "Untagged" : "Tagged", chosen);
    }

    [HttpPost("visibility")]
    public async Task<IActionResult> Share([FromQuery] ListQuery query, [FromForm(Name = "sharing")] Visibility? visibility, CancellationToken cancel)
    {
        var chosen = await Choose(query, cancel);
        await bulk.Share(chosen, visibility ?? throw RefusedException.Invalid("Choose who may see these rides."), cancel);
        return Done("Changed who may see", chosen);
    }

    [HttpPost("export")]
    public async Task Export([FromQuery] ListQuery query, [FromForm] string? format, CancellationToken cancel)
    {
        var (chosen, wanted) = (await Choose(query, cancel), ExportFormat.Named(format ?? "") ?? throw RefusedException.Invalid("Choose a format, such as gpx."));

        // A zip is written synchronously, and may be too large to spool to a file first.
        HttpContext.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        Response.StartDownload($"rides-{wanted.Extension}.zip", "application/zip");
        await bulk.Export(chosen, wanted, Response.Body, cancel);
    }

    [HttpPost("delete")]
    public async Task<IActionResult> Delete([FromQuery] ListQuery query, CancellationToken cancel)
    {
        var chosen = await Choose(query, cancel);
        await bulk.Delete(chosen, cancel);
        return Done("Deleted", chosen);
    }

    private Task<Chosen> Choose(ListQuery query, CancellationToken cancel) => Request.HasFormContentType
        ? bulk.Choose(User.OwnerId(), Request.Form["id"].ToArray(), query, Request.Form["all"], cancel)
        : throw RefusedException.Invalid("Tick at least one ride first.");

    private IActionResult Done(string verb, Chosen chosen) => GoTo($"~/library{Request.QueryString}", $"{verb} {Text.Count(chosen.Keys.Count, "ride")}.");
}
