using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Riding;

[Route("/api/v1/activities"), Tags("Activities")]
internal sealed class RidingApiController(PlanCopier copier, Links links) : ApiController
{
    [HttpPost("{id}/ride-again"), RateLimited(RequestKind.Upload), EndpointSummary("Make a plan of your own from an activity")]
    [ProducesResponseType<UploadJson>(StatusCodes.Status201Created), ProducesResponseType<UploadJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> RideAgain(string id, CancellationToken cancel)
    {
        var (result, uploader) = await copier.Copy(id, User.OwnerId(), wantsToken: true, cancel);
        var answer = UploadJson.Of([result], uploader.Token, links);
        return result.Outcome == ImportOutcome.Added
            ? Created($"{links.Root}/api/v1/activities/{result.Activity!.Id}", answer)
            : Ok(answer);
    }
}
