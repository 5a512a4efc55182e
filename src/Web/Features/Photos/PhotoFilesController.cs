using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Photos;

/// <summary>Serves the pictures. One that a viewer may not see gets the same answer as one that does not exist.</summary>
[Route("/a/{id}/photos")]
internal sealed class PhotoFilesController(ActivityLoader loader, PhotoImages images) : Controller
{
    [HttpGet("{photo}.jpg"), Costly]
    public Task<IActionResult> Whole(string id, string photo, CancellationToken cancel) =>
        Send(id, photo, ride => images.Jpeg(ride, photo, cancel), "image/jpeg", cancel);

    [HttpGet("{photo}/thumbnail.webp"), Costly]
    public Task<IActionResult> Thumbnail(string id, string photo, CancellationToken cancel) =>
        Send(id, photo, ride => images.Thumbnail(ride, photo, cancel), "image/webp", cancel);

    private async Task<IActionResult> Send(
        string id,
        string photo,
        Func<VisibleActivity, Task<byte[]?>> read,
        string contentType,
        CancellationToken cancel
    )
    {
        var ride = await loader.Get(id, Viewer.Of(HttpContext), cancel);
        this.SetPrivacyHeaders(ride);

        // A photo's pixels never change, so its id is its version.
        return ride.Photos.Any(known => known.Id == photo) && ETags.IsKnown(HttpContext, photo)
            ? StatusCode(StatusCodes.Status304NotModified)
            : File(await read(ride) ?? throw PhotoStore.NoSuchPhoto(), contentType);
    }
}
