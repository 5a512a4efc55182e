using RouteViewer.Core.Geo;
using RouteViewer.Web.Tests.Features.Editing;
using RouteViewer.Web.Tests.Features.Library;

namespace RouteViewer.Web.Tests.Features.Photos;

/// <summary>Where photos lie, who sees them, and where edits take them. The rides go north at 8 m a second.</summary>
[Trait("Engine", "Any")]
public class PhotoPlaceTests
{
    private static TestFile Way(int day = 0) => TestFile.Gpx(TestRide.From(start: TestRide.Start.AddDays(day)).North(8000));

    private static Position North(double meters, double east = 0) => TestRide.From().North(meters).East(east).ToSamples().Positions.Last();

    internal static TestPhoto After(double meters, int day = 0) => new() { Time = TestRide.Start.AddDays(day).AddSeconds(meters / 8) };

    [Fact]
    public async Task A_photo_goes_by_its_position_else_by_its_time_in_the_rides_zone_else_by_hand()
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(Way());
        var swissSummer = After(4000) with { Time = After(4000).Time!.Value.ToOffset(TimeSpan.FromHours(2)), TellsOffset = false };
        var fromTokyo = After(5600) with { Time = After(5600).Time!.Value.ToOffset(TimeSpan.FromHours(9)) };

        var photos = await rider.AddPhotos(
            id,
            new TestPhoto(),
            After(80) with
            {
                At = North(2000, east: 50),
            },
            swissSummer,
            fromTokyo,
            After(7200) with
            {
                At = new(0, 0),
            }
        );

        Assert.Equal([2000, 4000, 5600, 7200, -1], await rider.PhotoMeters(id));
        Assert.Equal(North(2000, east: 50).Longitude, (double)photos[0]["longitude"]!, 5);
        var moved = (await rider.PatchPhoto(id, photos[4], new { atMeters = 1000, caption = " Gate " })).Expect(200).Json;
        Assert.Equal(("Gate", "hand"), ((string?)moved["caption"], (string?)moved["placedBy"]));
        Assert.Equal(North(1000).Latitude, (double)moved["latitude"]!, 5);
        (await rider.PatchPhoto(id, moved, new { atMeters = 9000 })).Expect(422);
        await rider.PatchPhoto(id, moved, new { atMeters = (double?)null });
        Assert.Equal([2000, 4000, 5600, 7200, -1], await rider.PhotoMeters(id));
    }

    [Fact]
    public async Task One_correction_moves_all_that_go_by_their_time_and_later_ones_too()
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(Way());
        TestPhoto AnHourAhead(double meters) => After(meters + (8 * 3600));
        await rider.AddPhotos(id, AnHourAhead(800), AnHourAhead(1600), AnHourAhead(0) with { At = North(6000) });

        (await rider.Patch($"{id}/photos", new { clockShiftSeconds = -3600 })).Expect(200);
        await rider.AddPhotos(id, AnHourAhead(2400));

        Assert.Equal([800, 1600, 2400, 6000], await rider.PhotoMeters(id));
        (await rider.Patch($"{id}/photos", new { clockShiftSeconds = 1e12 })).Expect(422);
    }

    [Fact]
    public async Task On_an_out_and_back_a_photo_keeps_its_leg_for_the_owner_and_for_visitors()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Gpx(TestRide.From().North(4000).South(4000)), new { hideEndsMeters = 800 });
        await owner.AddPhotos(id, After(3000) with { At = North(3000) }, After(5040) with { At = North(3000) });

        var seen = await visitor.PhotoMeters(id);

        Assert.Equal([3000, 5000], await owner.PhotoMeters(id));
        Assert.InRange(seen[0], 1000, 2200);
        Assert.Equal(2000, seen[1] - seen[0], 10.0);
    }

    [Fact]
    public async Task A_photo_from_a_hidden_area_does_not_exist_for_a_visitor_and_one_with_no_place_waits_for_the_owner()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var (id, other) = (await owner.Add(Way()), await owner.Add(Way(day: 1)));
        var photos = await owner.AddPhotos(id, After(80), new TestPhoto { At = North(160) }, new TestPhoto(1), new TestPhoto(2));
        Assert.Equal(4, (await visitor.Photos(id)).Count);

        await owner.Patch(id, new { hideEndsMeters = 400 });
        await owner.PatchPhoto(id, photos[0], new { isAllowed = true, isCover = true });
        await owner.PatchPhoto(id, photos[1], new { atMeters = 4000 });

        Assert.Empty(await visitor.Photos(id));
        foreach (var (ride, photo) in photos.SelectMany(photo => new[] { (id, photo["id"]), (other, photo["id"]) }))
        {
            (await visitor.Get($"/a/{ride}/photos/{photo}.jpg", ("If-None-Match", $"\"{photo}\""))).Expect(404);
            (await visitor.Get($"/a/{ride}/photos/{photo}/thumbnail.webp")).Expect(404);
        }

        Assert.Contains("Visitors do not see 2 photos", (await owner.Get($"/a/{id}")).Text);
        await owner.PatchPhoto(id, photos[2], new { atMeters = 4000 });
        await owner.PatchPhoto(id, photos[3], new { isAllowed = true });
        Assert.Equal([photos[2]["id"]!.ToString(), photos[3]["id"]!.ToString()], (await visitor.Photos(id)).Select(p => $"{p["id"]}"));
    }

    [Fact]
    public async Task Visitors_are_not_told_where_a_photo_far_from_the_route_was_taken()
    {
        using var owner = (await TestSite.Shared).Rider();
        var id = await owner.Add(Way());

        var own = (await owner.AddPhotos(id, new TestPhoto { At = North(1000, east: 3000) })).Single();

        var seen = (await owner.Get($"{Rider.Api}/{id}/photos?view=visitor")).Json["items"]!.AsArray().Single()!;
        Assert.Equal((true, null, null), (own["latitude"] is not null, seen["latitude"], seen["atMeters"]));
    }

    [Fact]
    public async Task A_crop_keeps_the_photos_of_the_part_that_went_for_the_owner_alone_until_it_is_undone()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var id = await owner.Add(Way());
        await owner.AddPhotos(id, After(1920), After(4000));

        await owner.Edit(id, new { type = "crop", fromMeters = 2000 });
        Assert.Equal([2000, -1], await owner.PhotoMeters(id));
        Assert.Equal([2000], await visitor.PhotoMeters(id));

        await owner.Undo(id);
        Assert.Equal([1920, 4000], await visitor.PhotoMeters(id));
    }

    [Theory, InlineData("undo", false), InlineData("undo", true), InlineData("restore", false)]
    public async Task A_split_shares_the_photos_out_and_the_ride_that_is_whole_again_has_them_all(string type, bool partWasChanged)
    {
        using var owner = (await TestSite.Shared).Rider();
        var id = await owner.Add(Way());
        await owner.AddPhotos(id, After(800), After(5600), new TestPhoto());

        var part = await owner.Split(id, atMeters: 4000);
        await owner.AddPhotos(part, After(7200));
        Assert.Equal([800, -1], await owner.PhotoMeters(id));
        Assert.Equal([1600, 3200], await owner.PhotoMeters(part));

        await (partWasChanged ? owner.Patch(part, new { name = "Mine" }) : Task.CompletedTask);
        await owner.Edit(id, new { type });
        await owner.Delete(part);
        Assert.Equal([800, 5600, 7200, -1], await owner.PhotoMeters(id));
        (await owner.Get($"/a/{id}/photos/{(await owner.Photos(id))[2]["id"]}.jpg")).Expect(200);
    }

    [Theory, InlineData(false, new[] { 800 }), InlineData(true, new[] { 800, -1 })]
    public async Task A_merge_copies_the_photos_and_undoing_it_drops_only_copies_whose_original_is_left(bool otherIsDeleted, int[] left)
    {
        using var owner = (await TestSite.Shared).Rider();
        var next = TestRide.From(North(8000).Latitude, start: TestRide.Start.AddDays(1)).North(8000);
        var (id, other) = (await owner.Add(Way()), await owner.Add(TestFile.Gpx(next)));
        await owner.AddPhotos(id, After(800));
        await owner.AddPhotos(other, After(1600, day: 1));

        await owner.Edit(id, new { type = "merge", with = new[] { other } });
        Assert.Equal([800, 9600], await owner.PhotoMeters(id));
        Assert.Equal([1600], await owner.PhotoMeters(other));

        await (otherIsDeleted ? owner.Delete(other) : Task.CompletedTask);
        await owner.Undo(id);
        Assert.Equal(left, await owner.PhotoMeters(id));
    }

    [Theory]
    [InlineData("""{"type":"crop","fromMeters":1500}""", true), InlineData("""{"type":"crop","fromMeters":1500}""", false)]
    [InlineData("""{"type":"crop","fromMeters":250}""", false), InlineData("""{"type":"reverse"}""", true)]
    [InlineData("""{"type":"shiftTimes","seconds":-600}""", true), InlineData("""{"type":"cut","fromMeters":0,"toMeters":900}""", true)]
    public async Task No_edit_and_no_small_correction_of_the_clock_shows_a_photo_from_home(string edit, bool hasZone)
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var id = await owner.Add(Way());
        await (
            hasZone
                ? owner.Post(
                    "/api/v1/zones",
                    new
                    {
                        latitude = 47,
                        longitude = 8,
                        radiusMeters = 400,
                    }
                )
                : Task.CompletedTask
        );
        await owner.AddPhotos(id, After(48), After(-960), new TestPhoto { At = North(8) });

        await owner.Edit(id, System.Text.Json.Nodes.JsonNode.Parse(edit)!);
        await owner.AddPhotos(
            id,
            edit.Contains("crop") ? [After(40), new TestPhoto(1) { At = North(8) }] : [new TestPhoto(1) { At = North(8) }]
        );
        Assert.Empty(await visitor.Photos(id));

        (await owner.Patch($"{id}/photos", new { clockShiftSeconds = 0 })).Expect(200);
        Assert.Empty(await visitor.Photos(id));
        if (!edit.Contains("shiftTimes"))
        {
            await owner.Patch($"{id}/photos", new { clockShiftSeconds = 2 });
            Assert.Empty(await visitor.Photos(id));
        }
    }

    [Fact]
    public async Task Restoring_the_original_takes_merged_photos_away_and_undoing_that_brings_them_back()
    {
        using var owner = (await TestSite.Shared).Rider();
        var (id, other) = (await owner.Add(Way()), await owner.Add(Way(day: 1)));
        await owner.AddPhotos(other, new TestPhoto());
        await owner.Edit(id, new { type = "merge", with = new[] { other } });

        await owner.Restore(id);
        Assert.Empty(await owner.Photos(id));
        await owner.Undo(id);
        Assert.Single(await owner.Photos(id));
    }

    [Fact]
    public async Task A_longer_file_behind_the_link_gives_a_waiting_photo_its_place()
    {
        using var owner = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Spin());
        await owner.AddPhotos(id, After(800), After(4000));

        (await owner.Send(HttpMethod.Put, $"{Rider.Api}/{id}/file", Rider.Multipart(Way()))).Expect(200);

        Assert.Equal([800, 4000], await owner.PhotoMeters(id));
    }
}
