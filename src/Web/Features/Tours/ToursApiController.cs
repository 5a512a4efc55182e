using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Tours;

[Route("/api/v1/tours"), Tags("Tours")]
internal sealed class ToursApiController(TourLoader loader, TourStore tours, Links links) : ApiController
{
    [HttpGet, EndpointSummary("Your tours, the newest first"), ProducesResponseType<TourListJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> List(CancellationToken cancel) => Ok(new TourListJson(await tours.List(OwnerId, links, cancel)));

    [HttpPost, Costly, EndpointSummary("Make a tour"), ProducesResponseType<TourJson>(StatusCodes.Status201Created)]
    public async Task<IActionResult> Create([FromBody] TourPatch patch, CancellationToken cancel)
    {
        var tour = await loader.Get(await tours.Create(OwnerId, patch, cancel), new Viewer(OwnerId), cancel);
        return Created($"{links.Root}/api/v1/tours/{tour.Id}", TourJson.Of(tour, links));
    }

    [HttpGet("{id}"), Costly, EndpointSummary("One tour"), ProducesResponseType<TourJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Get(string id, CancellationToken cancel)
    {
        var tour = await loader.Get(id, Viewer.Of(HttpContext), cancel);
        return this.Answer(tour, () => Ok(TourJson.Of(tour, links)));
    }

    [HttpPatch("{id}"), Costly, EndpointSummary("Change a tour or its days"), ProducesResponseType<TourJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Patch(string id, [FromBody] TourPatch patch, CancellationToken cancel) =>
        await Get(await tours.Patch(OwnerId, id, patch, cancel), cancel);

    [HttpDelete("{id}"), EndpointSummary("Delete a tour; its activities stay"), ProducesResponseType(StatusCodes.Status204NoContent)]
    public async Task<IActionResult> Delete(string id, CancellationToken cancel)
    {
        await tours.Delete(OwnerId, id, cancel);
        return NoContent();
    }
}
