using RouteViewer.Web.Tests.Features.Routes;

namespace RouteViewer.Web.Tests.Storage;

/// <summary>What version 0.2.0 added to a user's <see cref="Belongings"/>: a photo, a tour, a segment and a tracker with a ride.</summary>
internal sealed record Extras(string Tour, string Segment, string TrackerPath, string FollowPath, string Tracked)
{
    private static TestRide TrackedRide(int day) => TestRide.From(latitude: 46, start: TestRide.Start.AddDays(day)).North(2000);

    /// <param name="loop">The id of <see cref="TestFile.Loop"/>.</param>
    public static async Task<Extras> Store(Rider owner, string loop, string other)
    {
        var photo = (await owner.AddPhotos(loop, new TestPhoto { Time = TestRide.Start.AddSeconds(250) })).Single();
        (await owner.PatchPhoto(loop, photo, new { caption = "Am See" })).Expect(200);
        var segment = await owner.Post(
            "/api/v1/segments",
            new
            {
                name = "The hill",
                activityId = loop,
                fromMeters = 4400,
                toMeters = 7600,
            }
        );

        using var phone = await Phone.Of(owner);
        await phone.SendAll(Phone.PointsOf(TrackedRide(day: 20)));
        var ended = (await owner.Post($"{Phone.Api}/{phone.Id}/end", new { })).Expect(200).Json;
        var extras = new Extras(
            await owner.MakeTour("Two days", [loop, other]),
            (string)segment.Expect(201).Json["id"]!,
            phone.Path,
            phone.FollowPath,
            (string)ended["activityId"]!
        );
        await SameRouteTests.Settled(owner, $"/api/v1/segments/{extras.Segment}/efforts");
        return extras;
    }

    public async Task AssertWhole(Rider owner, Rider visitor, string loop)
    {
        var photo = (await visitor.Photos(loop)).Single();
        Assert.Equal("Am See", (string?)photo["caption"]);
        Assert.Equal([2000], await owner.PhotoMeters(loop));
        using var picture = SkiaSharp.SKBitmap.Decode((await visitor.Get(new Uri((string)photo["url"]!).PathAndQuery)).Bytes);
        Assert.Equal((120, 80), (picture.Width, picture.Height));

        var tour = (await visitor.Get($"/t/{Tour}")).Expect(200).Html;
        Assert.Equal(("Two days", 2), (tour.QuerySelector("h1")!.TextContent, tour.QuerySelectorAll(".tour-day").Length));

        var effort = (await SameRouteTests.Settled(owner, $"/api/v1/segments/{Segment}/efforts"))["items"]!.AsArray().Single()!;
        Assert.Equal(800, (double)effort["seconds"]!, tolerance: 1);

        Assert.Equal(2000, (double)(await owner.Get($"{Rider.Api}/{Tracked}")).Json["stats"]!["distanceMeters"]!, tolerance: 5);
        Assert.Contains("Ann's ride", (await visitor.Get(FollowPath)).Html.Title);
        await new Phone(visitor, "", TrackerPath, FollowPath).SendAll(Phone.PointsOf(TrackedRide(day: 21)));
    }
}
