using System.Net.Http.Json;
using System.Text.Json.Nodes;
using RouteViewer.Core.Model;
using RouteViewer.Support;

namespace RouteViewer.Harness;

/// <summary>A tracker, with the phone that sends to it and a follower. Both are the same stranger.</summary>
/// <param name="Path">Of the secret address, from the site's root, as is <paramref name="FollowPath"/>.</param>
public sealed record Phone(Rider Stranger, string Id, string Path, string FollowPath) : IDisposable
{
    public const string Api = "/api/v1/trackers";

    /// <summary>Makes a tracker. An owner without a token becomes a guest who has one, and a ride from 2024.</summary>
    public static async Task<Phone> Of(Rider owner, int hideStartMeters = 0)
    {
        if (owner.Token is null)
        {
            await owner.Add(TestFile.Spin(day: -100));
        }

        var made = (await owner.Post(Api, new { name = "Ann's ride", hideStartMeters })).Expect(201).Json;
        string PathOf(string field) => new Uri((string)made[field]!).PathAndQuery;
        return new Phone(new Rider(owner.Url), (string)made["id"]!, PathOf("url"), PathOf("followUrl"));
    }

    /// <summary>Every fifth second of a ride.</summary>
    public static List<Sample> PointsOf(TestRide ride)
    {
        var samples = ride.ToSamples();
        return [.. Enumerable.Range(0, samples.Count).Where(i => i % 5 == 0).Select(i => samples[i])];
    }

    /// <summary>As OsmAnd does.</summary>
    public Task<Answer> Send(Sample point) =>
        Stranger.Get(
            FormattableString.Invariant(
                $"{Path}?lat={point.Position!.Value.Latitude}&lon={point.Position.Value.Longitude}&timestamp={point.Time * 1000:0}"
            )
        );

    /// <summary>As Overland does.</summary>
    public async Task SendAll(IEnumerable<Sample> points)
    {
        foreach (var batch in points.Chunk(1000))
        {
            var locations = batch.Select(point => new
            {
                geometry = new { coordinates = new[] { point.Position!.Value.Longitude, point.Position.Value.Latitude } },
                properties = new { timestamp = DateTimeOffset.UnixEpoch.AddSeconds(point.Time!.Value), altitude = point.Elevation },
            });
            (await Stranger.Send(HttpMethod.Post, Path, JsonContent.Create(new { locations }))).Expect(200);
        }
    }

    public Task<Answer> State() => Stranger.Get($"{FollowPath}/state.json");

    /// <summary>Null while followers are told that nothing is being ridden.</summary>
    public async Task<JsonNode?> Followed() => (await State()).Expect(200).Json["ride"];

    public void Dispose() => Stranger.Dispose();
}
