using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace RouteViewer.Harness;

/// <summary>Short ways to use the API of photos and tours.</summary>
public static class PhotosAndTours
{
    public const string ToursApi = "/api/v1/tours";

    public static Task<Answer> SendPhotos(this Rider rider, string id, params TestFile[] files) =>
        rider.Send(HttpMethod.Post, $"{Rider.Api}/{id}/photos", Rider.Multipart(files));

    /// <summary>Gives all of the ride's photos.</summary>
    public static async Task<List<JsonNode>> AddPhotos(this Rider rider, string id, params TestPhoto[] photos) =>
        Items((await rider.SendPhotos(id, [.. photos.Select(photo => photo.File())])).Expect(201));

    public static async Task<List<JsonNode>> Photos(this Rider rider, string id) =>
        Items((await rider.Get($"{Rider.Api}/{id}/photos")).Expect(200));

    /// <summary>How far along the ride each photo is, to 10 m; -1 for one with no place.</summary>
    public static async Task<List<int>> PhotoMeters(this Rider rider, string id) =>
        [.. (await rider.Photos(id)).Select(photo => (double?)photo["atMeters"] is { } meters ? (int)Math.Round(meters / 10) * 10 : -1)];

    public static Task<Answer> PatchPhoto(this Rider rider, string id, JsonNode photo, object changes) =>
        rider.Patch($"{id}/photos/{photo["id"]}", changes);

    public static async Task<string> MakeTour(this Rider rider, string name, string[] activityIds, string visibility = "link") => (string)(
                await rider.Post(
                    ToursApi,
                    new
                    {
                        name,
                        activityIds,
                        visibility,
                    }
                )
            ).Expect(201).Json["id"]!;

    public static Task<Answer> PatchTour(this Rider rider, string id, object changes) =>
        rider.Send(HttpMethod.Patch, $"{ToursApi}/{id}", JsonContent.Create(changes));

    private static List<JsonNode> Items(Answer answer) => [.. answer.Json["items"]!.AsArray().OfType<JsonNode>()];
}
