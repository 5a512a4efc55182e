using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Tracking;

[Route("/api/v1/trackers"), Tags("Trackers")]
internal sealed class TrackersApiController(TrackerStore store, TrackerList list) : ApiController
{
    [HttpGet, EndpointSummary("The caller's trackers"), ProducesResponseType<TrackersJson>(StatusCodes.Status200OK)]
    public async Task<TrackersJson> List(CancellationToken cancel) => new(await list.Of(OwnerId, cancel));

    [HttpPost, EndpointSummary("Make a tracker"), ProducesResponseType<TrackerJson>(StatusCodes.Status201Created)]
    public async Task<IActionResult> Add([FromBody] TrackerPatch tracker, CancellationToken cancel)
    {
        var (id, secret) = await store.Add(OwnerId, tracker, cancel);
        return StatusCode(StatusCodes.Status201Created, await list.Get(OwnerId, id, secret, cancel));
    }

    [HttpGet("{trackerId}"), EndpointSummary("One tracker"), ProducesResponseType<TrackerJson>(StatusCodes.Status200OK)]
    public Task<TrackerJson> Get(string trackerId, CancellationToken cancel) => list.Get(OwnerId, trackerId, null, cancel);

    [HttpPatch("{trackerId}"), EndpointSummary("Change a tracker"), ProducesResponseType<TrackerJson>(StatusCodes.Status200OK)]
    public async Task<TrackerJson> Patch(string trackerId, [FromBody] TrackerPatch patch, CancellationToken cancel)
    {
        await store.Patch(OwnerId, trackerId, patch, cancel);
        return await Get(trackerId, cancel);
    }

    [
        HttpPost("{trackerId}/end"),
        EndpointSummary("End the ride that is under way"),
        ProducesResponseType<TrackerJson>(StatusCodes.Status200OK)
    ]
    public async Task<TrackerJson> End(string trackerId, CancellationToken cancel)
    {
        await store.EndRide(OwnerId, trackerId, cancel);
        return await Get(trackerId, cancel);
    }

    [
        HttpDelete("{trackerId}"),
        EndpointSummary("Delete a tracker and keep its rides"),
        ProducesResponseType(StatusCodes.Status204NoContent)
    ]
    public async Task<IActionResult> Delete(string trackerId, CancellationToken cancel)
    {
        await store.Delete(OwnerId, trackerId, cancel);
        return NoContent();
    }
}
