using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Editing;

[Route("/api/v1/activities/{id}/edits"), Tags("Edits"), ProducesResponseType<EditsJson>(StatusCodes.Status200OK)]
internal sealed class EditsApiController(ActivityLoader loader, Editor editor, EditHistory history, Links links) : ApiController
{
    [HttpGet, EndpointSummary("An activity's revision, and the edits that can be undone")]
    public Task<IActionResult> History(string id, CancellationToken cancel) => State(id, null, cancel);

    [HttpPost, Costly, EndpointSummary("Crop, cut, split, merge, reverse, retime or correct an activity; undo; restore the original")]
    [
        ProducesResponseType<ProblemDetails>(StatusCodes.Status409Conflict),
        ProducesResponseType<ProblemDetails>(StatusCodes.Status422UnprocessableEntity)
    ]
    [ProducesResponseType<ProblemDetails>(StatusCodes.Status428PreconditionRequired)]
    public async Task<IActionResult> Edit(string id, [FromBody] EditRequest edit, CancellationToken cancel)
    {
        // A proxy that compresses an answer marks its ETag as weak. It still names the same version.
        string[] versions = [.. Request.GetTypedHeaders().IfMatch.Select(known => known.Tag.ToString().Trim('"'))];
        return await State(id, (await editor.Apply(OwnerId, id, edit, versions, cancel)).SplitOffId, cancel);
    }

    private async Task<IActionResult> State(string id, string? splitOffId, CancellationToken cancel)
    {
        var ride = await loader.Own(id, OwnerId, cancel);
        var part = splitOffId is null ? null : ActivityJson.Of((await loader.Own(splitOffId, OwnerId, cancel)).Details, links);
        this.SetPrivacyHeaders(ride);
        Response.Headers.ETag = $"\"{ride.Version}\"";
        return Ok(
            new EditsJson(ride.Owned!.Revision, ActivityJson.Of(ride.Details, links), await history.Of(ride.Details.Key, cancel), part)
        );
    }
}
