using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Privacy;

[Route("/api/v1/zones"), Tags("Hidden zones")]
internal sealed class ZonesApiController(ZoneService zones) : ApiController
{
    [HttpGet, EndpointSummary("The caller's hidden zones"), ProducesResponseType<ZonesJson>(StatusCodes.Status200OK)]
    public async Task<ZonesJson> List(CancellationToken cancel) => new([.. (await zones.Of(OwnerId, cancel)).Select(HiddenZoneJson.Of)]);

    [
        HttpPost,
        EndpointSummary("Hide a place in all of the caller's rides"),
        ProducesResponseType<HiddenZoneJson>(StatusCodes.Status201Created)
    ]
    public async Task<IActionResult> Add([FromBody] NewZone zone, CancellationToken cancel) =>
        StatusCode(StatusCodes.Status201Created, HiddenZoneJson.Of(await zones.Add(OwnerId, zone, cancel)));

    [HttpDelete("{zoneId}"), EndpointSummary("Stop hiding a zone"), ProducesResponseType(StatusCodes.Status204NoContent)]
    public async Task<IActionResult> Remove(string zoneId, CancellationToken cancel)
    {
        await zones.Remove(OwnerId, zoneId, cancel);
        return NoContent();
    }
}
