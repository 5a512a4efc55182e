using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Routes;

[Route("/api/v1/segments"), Tags("Routes and segments")]
internal sealed class SegmentsApiController(SegmentStore segments, Links links) : ApiController
{
    [HttpGet, EndpointSummary("Your segments, the newest first"), ProducesResponseType<SegmentListJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> List(CancellationToken cancel) =>
        Ok(new SegmentListJson((await segments.Of(OwnerId).ToListAsync(cancel)).ConvertAll(segment => SegmentJson.Of(segment, links))));

    [HttpPost, Costly, EndpointSummary("Keep a stretch as a segment"), ProducesResponseType<SegmentJson>(StatusCodes.Status201Created)]
    public async Task<IActionResult> Create([FromBody] NewSegment wanted, CancellationToken cancel)
    {
        var segment = SegmentJson.Of(await segments.Create(OwnerId, wanted, cancel), links);
        return Created($"{links.Root}/api/v1/segments/{segment.Id}", segment);
    }

    [HttpGet("{id}"), EndpointSummary("One segment"), ProducesResponseType<SegmentJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Get(string id, CancellationToken cancel) =>
        Ok(SegmentJson.Of(await segments.Get(OwnerId, id, cancel), links));

    [HttpGet("{id}/efforts"), Costly, EndpointSummary("Every pass of it"), ProducesResponseType<EffortListJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Passes(
        string id,
        [FromServices] Efforts efforts,
        [FromServices] MatchProgress progress,
        CancellationToken cancel
    )
    {
        var segment = await segments.Get(OwnerId, id, cancel);
        var pending = await progress.CatchUp(OwnerId, cancel);
        return Ok(new EffortListJson((await efforts.On(segment, cancel)).ConvertAll(EffortJson.Of), pending));
    }

    [HttpPatch("{id}"), EndpointSummary("Rename a segment"), ProducesResponseType<SegmentJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Rename(string id, [FromBody] NamePatch patch, CancellationToken cancel) =>
        Ok(SegmentJson.Of(await segments.Rename(OwnerId, id, patch.Name, cancel), links));

    [HttpDelete("{id}"), EndpointSummary("Delete a segment"), ProducesResponseType(StatusCodes.Status204NoContent)]
    public async Task<IActionResult> Delete(string id, CancellationToken cancel)
    {
        await segments.Delete(OwnerId, id, cancel);
        return NoContent();
    }
}
