using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Photos;

[Route("/api/v1/activities/{id}/photos"), Tags("Photos")]
internal sealed class PhotosApiController(ActivityLoader loader, PhotoStore store, Links links) : ApiController
{
    [HttpGet, EndpointSummary("An activity's photos, in the order of the ride")]
    [ProducesResponseType<PhotoListJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> List(string id, CancellationToken cancel)
    {
        var ride = await loader.Get(id, Viewer.Of(HttpContext), cancel);
        return this.Answer(ride, () => Ok(PhotoListJson.Of(ride, links)));
    }

    /// <param name="file">Declares the parts for the OpenAPI document; <see cref="UploadFormFilter"/> has received them.</param>
    [HttpPost, TakesFiles, RateLimited(RequestKind.Upload), EndpointSummary("Add photos")]
    [ProducesResponseType<PhotoListJson>(StatusCodes.Status201Created), ProducesResponseType<PhotoListJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Add(string id, IFormFileCollection file, [FromServices] PhotoAdder adder, CancellationToken cancel)
    {
        var key = (await loader.Own(id, OwnerId, cancel)).Details.Key;
        var results = await adder.Add(key, UploadFormFilter.FilesOf(Request).Select(sent => new NewPhoto(sent)), cancel);
        PhotoResult.EnsureAnyTaken(results);
        var answer = PhotoListJson.Of(await loader.Own(id, OwnerId, cancel), links) with
        {
            Rejected =
            [
                .. results.Where(result => result.Reason is not null).Select(r => new RejectedPhotoJson(r.File, r.Reason!.InWords())),
            ],
        };
        return results.Exists(result => result.Outcome == ImportOutcome.Added)
            ? Created($"{links.Root}/api/v1/activities/{id}/photos", answer)
            : Ok(answer);
    }

    [HttpPatch, Costly, EndpointSummary("Correct the camera's clock"), ProducesResponseType<PhotoListJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> ShiftClock(string id, [FromBody] PhotosPatch patch, CancellationToken cancel)
    {
        await store.ShiftClock(await loader.Own(id, OwnerId, cancel), patch.ClockShiftSeconds, cancel);
        return await List(id, cancel);
    }

    [HttpPatch("{photo}"), Costly, EndpointSummary("Change a photo"), ProducesResponseType<PhotoJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Patch(string id, string photo, [FromBody] PhotoPatch patch, CancellationToken cancel)
    {
        await store.Patch(await loader.Own(id, OwnerId, cancel), photo, patch, cancel);
        var ride = await loader.Own(id, OwnerId, cancel);
        return Ok(PhotoJson.Of(ride.Photos.FirstOrDefault(known => known.Id == photo) ?? throw PhotoStore.NoSuchPhoto(), ride, links));
    }

    [HttpDelete("{photo}"), EndpointSummary("Delete a photo"), ProducesResponseType(StatusCodes.Status204NoContent)]
    public async Task<IActionResult> Delete(string id, string photo, CancellationToken cancel)
    {
        await store.Delete(await loader.Own(id, OwnerId, cancel), photo, cancel);
        return NoContent();
    }
}
