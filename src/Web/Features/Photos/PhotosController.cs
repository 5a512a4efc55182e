using Microsoft.AspNetCore.Mvc;
using RouteViewer.Core.Geo;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Photos;

/// <summary>The owner's page for a ride's photos, and its forms.</summary>
[Route("/a/{id}/photos")]
internal sealed class PhotosController(ActivityLoader loader, PhotoStore store, ResultCache cache, WaypointIcons icons) : FormsController
{
    private CancellationToken Cancel => HttpContext.RequestAborted;

    [HttpGet]
    public async Task<IActionResult> Show(string id)
    {
        var ride = await Own(id);
        this.SetPrivacyHeaders(ride);
        return View("Photos", new ActivityPage(ride, UnitsChoice.Of(Request), ChartAxis.Distance, cache, icons));
    }

    [HttpPost, TakesFiles, RateLimited(RequestKind.Upload)]
    public async Task<IActionResult> Add(string id, bool stay, [FromServices] PhotoAdder adder)
    {
        var results = await adder.Add((await Own(id)).Details.Key, UploadFormFilter.FilesOf(Request).Select(f => new NewPhoto(f)), Cancel);
        PhotoResult.EnsureAnyTaken(results);
        return GoTo(stay ? $"~/a/{id}/photos" : $"~/a/{id}", PhotoResult.Summarise(results));
    }

    [HttpPost("clock"), Costly]
    public Task<IActionResult> ShiftClock(string id, [FromForm] double? minutes) =>
        Submit(
            "clock",
            async () =>
            {
                await store.ShiftClock(await Own(id), minutes * 60, Cancel);
                return GoTo($"~/a/{id}/photos", Tr("The photos that go by their time were placed again."));
            },
            () => Show(id)
        );

    [HttpPost("{photo}"), Costly]
    public Task<IActionResult> Save(string id, string photo, [FromForm] PhotoForm form) =>
        Submit(
            photo,
            async () =>
            {
                await store.Patch(await Own(id), photo, form.ToPatch(), Cancel);
                return GoTo($"~/a/{id}/photos?saved={photo}#{photo}", Tr("Saved."));
            },
            () => Show(id)
        );

    [HttpPost("{photo}/delete")]
    public async Task<IActionResult> Delete(string id, string photo)
    {
        await store.Delete(await Own(id), photo, Cancel);
        return GoTo($"~/a/{id}/photos", Tr("The photo was deleted."));
    }

    private Task<VisibleActivity> Own(string id) => loader.Own(id, User.OwnerId(), Cancel);

    /// <param name="At">The distance that was typed, in units of <paramref name="UnitMeters"/>.</param>
    /// <param name="ShownAt">What that field held when the page was made. It is rounded, so only a change moves the photo.</param>
    internal sealed record PhotoForm(
        string? Caption,
        double? At,
        double? ShownAt,
        double? UnitMeters,
        double? Latitude,
        double? Longitude,
        bool? IsCover,
        bool? IsAllowed
    )
    {
        public PhotoPatch ToPatch()
        {
            var patch = new PhotoPatch
            {
                Caption = Caption,
                IsCover = IsCover,
                IsAllowed = IsAllowed,
                Near = this is { Latitude: >= -90 and <= 90, Longitude: >= -180 and <= 180 }
                    ? new Position(Latitude.Value, Longitude.Value)
                    : null,
            };
            if (At != ShownAt)
            {
                patch.AtMeters = At * UnitMeters;
            }

            return patch;
        }
    }
}
