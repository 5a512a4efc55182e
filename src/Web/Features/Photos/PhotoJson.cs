using System.Text.Json.Serialization;
using RouteViewer.Web.Features.Privacy;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Photos;

/// <param name="Rejected">In the answer to an upload, the files that were not added.</param>
internal sealed record PhotoListJson(
    IReadOnlyList<PhotoJson> Items,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<RejectedPhotoJson>? Rejected = null
)
{
    public static PhotoListJson Of(VisibleActivity ride, Links links) => new([.. ride.Photos.Select(p => PhotoJson.Of(p, ride, links))]);
}

internal sealed record RejectedPhotoJson(string File, string Reason);

/// <param name="PlacedBy">For the owner alone, as are the members after it.</param>
/// <param name="Withheld">Why visitors do not get the photo; null where they do.</param>
internal sealed record PhotoJson(
    string Id,
    string Url,
    string ThumbnailUrl,
    string? Caption,
    double? Latitude,
    double? Longitude,
    double? AtMeters,
    int Width,
    int Height,
    bool IsCover,
    PhotoPlacement? PlacedBy,
    Withheld? Withheld,
    bool? IsAllowed
)
{
    private const int DegreeDecimals = 6;

    public static PhotoJson Of(VisiblePhoto photo, VisibleActivity ride, Links links) =>
        new(
            photo.Id,
            $"{links.Activity(ride.Id)}/photos/{photo.Id}.jpg",
            $"{links.Activity(ride.Id)}/photos/{photo.Id}/thumbnail.webp",
            photo.Caption,
            photo.Position is { Latitude: var latitude } ? Math.Round(latitude, DegreeDecimals) : null,
            photo.Position is { Longitude: var longitude } ? Math.Round(longitude, DegreeDecimals) : null,
            StatsJson.Round(photo.AtMeters),
            photo.Width,
            photo.Height,
            photo == ride.Cover,
            photo.Owned?.Details.Placement,
            photo.Owned?.Withheld,
            photo.Owned?.Details.IsAllowed
        );
}

/// <param name="ClockShiftSeconds">Is added to the time of each photo.</param>
internal sealed record PhotosPatch(double? ClockShiftSeconds);
