using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Storage;
using RouteViewer.Web.Tests.Features.Editing;
using RouteViewer.Web.Tests.Features.Library;

namespace RouteViewer.Web.Tests.Features.Upload;

/// <summary>A rider moves to another site with the zip of everything.</summary>
public class MovingTests
{
    internal static async Task<TestFile> Everything(Rider rider) =>
        new("all.zip", (await rider.Get("/account/export.zip")).Expect(200).Bytes);

    private static TestFile Repacked(TestFile zip, Func<string, string, string> change, string folder = "")
    {
        using var archive = new ZipArchive(new MemoryStream(zip.Bytes));
        string Text(ZipArchiveEntry entry) => change(entry.FullName, new StreamReader(entry.Open()).ReadToEnd());
        return zip with
        {
            Bytes = Packing.Zip([
                .. archive.Entries.Select(e => (folder + e.FullName.Replace("tours.json", "other.json"), Encoding.UTF8.GetBytes(Text(e)))),
            ]),
        };
    }

    /// <summary>All that the owner and a visitor are told of each ride, less its id.</summary>
    private static async Task<List<string>> Seen(Rider owner)
    {
        List<string> seen = [];
        foreach (var ride in (await owner.Get(Rider.Api)).Json["items"]!.AsArray())
        {
            var id = (string)ride!["id"]!;
            var visitors = (await owner.Get($"{Rider.Api}/{id}?view=visitor")).Json;
            seen.AddRange(new[] { ride, visitors }.Select(json => json.ToJsonString().Replace(id, "").Replace(owner.Url, "")));
        }

        return seen;
    }

    [Theory, InlineData(true), InlineData(false)]
    public async Task Names_tags_visibility_and_the_very_same_hidden_circles_come_along(bool throughBrowser)
    {
        await using var other = await TestSite.Start();
        using Rider before = (await TestSite.Shared).Rider(),
            after = other.Rider();
        await before.Add(
            TestFile.Gpx(TestFile.Loop()),
            new
            {
                name = "With Ann at 8:00",
                tags = new[] { "club" },
                hideEndsMeters = 400,
            }
        );
        await before.Add(
            TestFile.Gpx(TestFile.Loop(day: 1), "Track"),
            new
            {
                visibility = "public",
                hidePower = true,
                sport = "skate",
            }
        );
        await before.Add(
            TestFile.Spin(day: 2),
            new
            {
                visibility = "private",
                description = "Flat",
                variant = "electric",
            }
        );
        var corner = TestFile.Loop().ToSamples().PositionAt(500)!.Value;
        await before.Post(
            "/api/v1/zones",
            new
            {
                name = "Work",
                corner.Latitude,
                corner.Longitude,
                radiusMeters = 300,
            }
        );
        var zip = await Everything(before);

        for (var round = 0; round < 2; round++)
        {
            await (throughBrowser ? after.DropAndWait(zip) : after.Upload(zip));
            Assert.Equal(await Seen(before), await Seen(after));
            Assert.Equal("Work", (string?)(await after.Get("/api/v1/zones")).Json["items"]!.AsArray().Single()!["name"]);
        }
    }

    [Fact]
    public async Task What_was_cropped_or_deleted_does_not_come_back_from_the_originals()
    {
        using Rider before = (await TestSite.Shared).Rider(),
            after = (await TestSite.Shared).Rider();
        var files = Enumerable.Range(0, 3).Select(day => ($"{day}.gpx", TestFile.Spin(day, $"Day out {day}").Bytes));
        var ids = (await before.Upload(new TestFile("rides.zip", Packing.Zip([.. files])))).Ids;
        await before.Delete(ids[0]);
        await before.Edit(ids[1], new { type = "crop", fromMeters = 800 });

        var moved = (await after.Upload(await Everything(before))).Expect(201).Json;

        Assert.Empty(moved["rejected"]!.AsArray());
        Assert.Equal(
            [("Day out 1", 1200), ("Day out 2", 2000)],
            moved["activities"]!.AsArray().Select(a => ((string)a!["name"]!, Math.Round((double)a["stats"]!["distanceMeters"]!))).Order()
        );
    }

    [Fact]
    public async Task An_edit_that_keeps_the_figures_survives_two_moves()
    {
        using Rider first = (await TestSite.Shared).Rider(),
            second = (await TestSite.Shared).Rider(),
            third = (await TestSite.Shared).Rider();
        await first.Edit(await first.Add(Lists.Plan(TestRide.From().North(2000), "Plan")), new { type = "reverse" });

        await second.Add(await Everything(first));
        var id = await third.Add(await Everything(second));

        Assert.Equal(47, (double)(await third.Get($"{Rider.Api}/{id}/samples")).Json["latitude"]!.AsArray()[^1]!, 5);
    }

    [Fact]
    public async Task Two_rides_with_one_line_stay_two()
    {
        using Rider before = (await TestSite.Shared).Rider(),
            after = (await TestSite.Shared).Rider();
        var id = await before.Add(TestFile.Spin());
        var part = await before.Split(id, atMeters: 1000);
        await before.Restore(id);
        await before.Restore(part);
        await before.Patch(part, new { name = "Mine", visibility = "private" });

        var moved = (await after.Upload(await Everything(before))).Json["activities"]!.AsArray();

        Assert.Equal(["link", "private"], moved.Select(ride => (string?)ride!["visibility"]).Order());
    }

    [Fact]
    public async Task A_ride_that_is_there_already_gets_no_photos_and_opens_through_no_tour()
    {
        using Rider before = (await TestSite.Shared).Rider(),
            after = (await TestSite.Shared).Rider();
        var id = await before.Add(TestFile.Spin(), new { hideEndsMeters = 200 });
        await before.AddPhotos(id, new TestPhoto { At = new(47, 8) });
        await before.MakeTour("Tour", [id], "public");
        var there = await after.Add(TestFile.Spin());
        await after.MakeTour("Tour", []);

        (await after.Upload(await Everything(before))).Expect(200);

        Assert.Empty(await after.Photos(there));
        Assert.Equal(
            ["private", "link"],
            (await after.Get(PhotosAndTours.ToursApi)).Json["items"]!.AsArray().Select(t => (string?)t!["visibility"])
        );
    }

    [Fact]
    public async Task A_zip_of_the_first_release_that_was_packed_again_in_a_folder_keeps_its_hiding()
    {
        using Rider before = (await TestSite.Shared).Rider(),
            after = (await TestSite.Shared).Rider();
        await before.Add(TestFile.Gpx(TestFile.Loop()), new { name = "Lake loop", hideEndsMeters = 400 });
        string[] newer =
        [
            "fingerprint",
            "hasChangedLine",
            "descriptionSource",
            "hiddenEnds",
            "nameSource",
            "sportSource",
            "variant",
            "inTotals",
            "hiddenPlaces",
            "photos",
        ];
        string AsFirstRelease(string path, string text)
        {
            var json = path.EndsWith(".json", StringComparison.Ordinal) ? JsonNode.Parse(text)! : null;
            foreach (var part in (json is JsonArray and [{ } ride] ? [ride, ride["activity"]] : new[] { json }).OfType<JsonObject>())
            {
                Array.ForEach(newer, name => part.Remove(name));
            }

            return json?.ToJsonString() ?? text;
        }

        var id = await after.Add(Repacked(await Everything(before), AsFirstRelease, "export/"));

        var seen = (await after.Get($"{Rider.Api}/{id}?view=visitor")).Json;
        Assert.Equal("Lake loop", (string?)seen["name"]);
        Assert.InRange((double)seen["stats"]!["distanceMeters"]!, 14_000, 15_200);
    }

    [Theory]
    [InlineData("\"hideEndsMeters\":400", "\"hideEndsMeters\":40000", 201), InlineData("\"radiusMeters\":200", "\"radiusMeters\":1", 201)]
    [
        InlineData("\"hideEndsMeters\":400,", "", 422),
        InlineData("[{\"file\"", "[null,{\"file\"", 422),
        InlineData("\"zones\"", "zones", 422)
    ]
    public async Task Hiding_that_cannot_be_restored_leaves_no_ride_open(string right, string wrong, int status)
    {
        using Rider before = (await TestSite.Shared).Rider(),
            after = (await TestSite.Shared).Rider();
        await before.Add(TestFile.Spin(), new { hideEndsMeters = 400 });
        await before.Post(
            "/api/v1/zones",
            new
            {
                latitude = 1,
                longitude = 1,
                radiusMeters = 200,
            }
        );

        var answer = (await after.Upload(Repacked(await Everything(before), (_, text) => text.Replace(right, wrong)))).Expect(status);

        Assert.Contains(status == 201 ? "\"visibility\":\"private\"" : "list of rides cannot be read", answer.Text);
    }

    [Fact]
    public async Task The_new_sites_rules_on_publishing_and_room_hold()
    {
        await using TestSite strict = await TestSite.Start("WhoMayPublish=accounts"),
            full = await TestSite.Start("Limits:MaxGuestBytes=100");
        using Rider before = (await TestSite.Shared).Rider(),
            guest = strict.Rider(),
            refused = full.Rider();
        await before.Add(TestFile.Spin(), new { visibility = "public" });
        var zip = await Everything(before);

        Assert.Equal("link", (string?)(await guest.Upload(zip)).Json["activities"]![0]!["visibility"]);
        (await refused.Upload(zip)).Expect(413);
        await using var scope = full.Services.CreateAsyncScope();
        Assert.False(await scope.ServiceProvider.GetRequiredService<AppDb>().Users.AnyAsync(TestContext.Current.CancellationToken));
    }
}
