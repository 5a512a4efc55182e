using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using RouteViewer.Web.Api;
using RouteViewer.Web.Controllers.Filters;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Importing;
using RouteViewer.Web.Services.Owners;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Controllers.Api;

[Route("/api/v1/activities"), Tags("Activities")]
internal sealed class ActivitiesApiController(ActivityViews views, ActivityChanges changes, Links links) : ApiController
{
    /// <summary>Every open page asks for a thinned copy of the samples, so those are kept. Longer answers are streamed.</summary>
    private const int MostKeptPoints = 10_000;

    /// <param name="file">Declares the parts for the OpenAPI document; <see cref="UploadFormFilter"/> has received them.</param>
    [HttpPost, TakesFiles, EnableRateLimiting(RequestLimits.Uploads), EndpointSummary("Upload files or archives")]
    [ProducesResponseType<UploadJson>(StatusCodes.Status201Created), ProducesResponseType<UploadJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Upload(IFormFileCollection file, [FromServices] Guests guests, [FromServices] Importer importer, CancellationToken cancel)
    {
        var uploader = await guests.UploaderFor(User.OwnerId(), wantsToken: true, cancel);
        var results = await importer.Import(uploader, UploadFormFilter.FilesOf(Request), cancel);
        var answer = UploadJson.Of(results, uploader.Token, links);
        if (results.Find(result => result.Outcome == ImportOutcome.Added) is { Activity: { } added })
        {
            return Created($"{links.Root}/api/v1/activities/{added.Id}", answer);
        }

        return results.Find(result => result.NoRoom) is { Reason: { } full } ? Refusals.Json(answer.AsProblem(pastSizeLimit: true, full))
            : answer.Activities.Count == 0 ? Refusals.Json(answer.AsProblem(results.TrueForAll(result => result.PastSizeLimit)))
            : Ok(answer);
    }

    [HttpGet("{id}"), EndpointSummary("One activity"), ProducesResponseType<ActivityJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Get(string id, CancellationToken cancel)
    {
        var ride = await views.Get(id, Viewer.Of(HttpContext), cancel);
        return this.Answer(ride, () => Ok(ActivityJson.Of(ride.Listed, links)));
    }

    [HttpGet("{id}/samples"), EndpointSummary("The samples, one array for each column"), ProducesResponseType<SamplesJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Samples(string id, int? maxPoints, CancellationToken cancel)
    {
        var ride = await views.Get(id, Viewer.Of(HttpContext), cancel);
        IActionResult Columns() => Ok(SamplesJson.Of(ride.Profile, maxPoints ?? int.MaxValue));
        return maxPoints < 2
            ? throw new RefusedException(StatusCodes.Status400BadRequest, "maxPoints must be at least 2.")
            : this.Answer(ride, () => maxPoints <= MostKeptPoints ? new KeptResult(ride, "", Columns) : Columns());
    }

    [HttpGet("{id}/analysis"), EndpointSummary("Splits, laps, climbs, zones and best efforts"), ProducesResponseType<AnalysisJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Analysis(string id, [FromQuery] StretchQuery stretch, string? units, CancellationToken cancel)
    {
        var ride = await views.Get(id, Viewer.Of(HttpContext), cancel);
        return this.Answer(ride, () => Ok(AnalysisJson.Of(ride, stretch.Demand(ride.Profile), Display.Units.Named(units) ?? Display.Units.Metric)));
    }

    [HttpPatch("{id}"), EndpointSummary("Change an activity's details"), ProducesResponseType<ActivityJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Patch(string id, [FromBody] ActivityPatch patch, CancellationToken cancel)
    {
        await changes.Patch(OwnerId, id, patch, cancel);
        return await Get(id, cancel);
    }

    [HttpPut("{id}/file"), TakesFiles(OrBareFile = true), EnableRateLimiting(RequestLimits.Uploads), EndpointSummary("Put a newer file behind the same link")]
    [EndpointDescription("The body is the file itself, or a multipart form with one part named file."), ProducesResponseType<ActivityJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> ReplaceFile(string id, [FromServices] FileReplacer replacer, CancellationToken cancel)
    {
        await replacer.Replace(OwnerId, id, UploadFormFilter.FilesOf(Request), cancel);
        return await Get(id, cancel);
    }

    [HttpPost("{id}/link"), EndpointSummary("Replace the link; the old one stops working"), ProducesResponseType<ActivityJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> ReplaceLink(string id, CancellationToken cancel) => await Get(await changes.ReplaceLink(OwnerId, id, cancel), cancel);

    [HttpDelete("{id}"), EndpointSummary("Delete an activity"), ProducesResponseType(StatusCodes.Status204NoContent)]
    public async Task<IActionResult> Delete(string id, CancellationToken cancel)
    {
        await changes.Delete(OwnerId, id, cancel);
        return NoContent();
    }
}
