using System.Text;
using SkiaSharp;

namespace RouteViewer.Web.Tests.Features.Photos;

/// <summary>What is taken as a photo, and what is kept of it.</summary>
[Trait("Engine", "Any")]
public class PhotoFileTests
{
    private static Task<Answer> Fetch(Rider rider, System.Text.Json.Nodes.JsonNode? url) => rider.Get(((string)url!)[rider.Url.Length..]);

    /// <summary>The corners go clockwise from the top left: the first letter of the strongest colour in each.</summary>
    [Theory]
    [InlineData(1, "RGBB"), InlineData(2, "GRBB"), InlineData(3, "BBRG"), InlineData(4, "BBGR")]
    [InlineData(5, "RBBG"), InlineData(6, "BRGB"), InlineData(7, "BGRB"), InlineData(8, "GBBR")]
    public async Task Each_format_is_kept_upright_with_its_place_and_without_its_metadata(int orientation, string corners)
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(TestFile.Spin());
        var taken = new TestPhoto { Orientation = orientation, Time = TestRide.Start.AddSeconds(100) };
        SKEncodedImageFormat[] formats = [SKEncodedImageFormat.Jpeg, SKEncodedImageFormat.Png, SKEncodedImageFormat.Webp];

        var photos = await rider.AddPhotos(id, [.. formats.Select(format => taken with { Format = format })]);

        Assert.Equal([800, 800, 800], await rider.PhotoMeters(id));
        foreach (var url in photos.SelectMany(photo => new[] { photo["url"], photo["thumbnailUrl"] }))
        {
            var file = (await Fetch(rider, url)).Expect(200);
            using var picture = SKBitmap.Decode(file.Bytes);
            var (right, bottom) = (picture.Width - 8, picture.Height - 8);
            var colors = new[] { (8, 8), (right, 8), (right, bottom), (8, bottom) }.Select(at => picture.GetPixel(at.Item1, at.Item2));
            Assert.Equal(
                corners,
                string.Concat(
                    colors.Select(color =>
                        color.Red > 128 ? 'R'
                        : color.Green > 128 ? 'G'
                        : 'B'
                    )
                )
            );
            Assert.DoesNotMatch($"(?i)exif|ICC_PROFILE|{TestPhoto.Make}|2024:06", Encoding.Latin1.GetString(file.Bytes));
        }

        Assert.All(photos, photo => Assert.Equal(orientation >= 5 ? (80, 120) : (120, 80), ((int)photo["width"]!, (int)photo["height"]!)));
    }

    [Fact]
    public async Task A_large_photo_is_made_smaller_and_sending_it_again_adds_nothing()
    {
        using var rider = (await TestSite.Shared).Rider();
        var (id, file) = (
            await rider.Add(TestFile.Spin()),
            new TestPhoto
            {
                Width = 3000,
                Height = 2000,
                IsDetailed = true,
            }.File()
        );

        (await rider.SendPhotos(id, file)).Expect(201);
        var photo = (await rider.SendPhotos(id, file)).Expect(200).Json["items"]!.AsArray().Single()!;

        Assert.Equal(new SKSizeI(2048, 1365), SKBitmap.DecodeBounds((await Fetch(rider, photo["url"])).Bytes).Size);
        Assert.InRange((await Fetch(rider, photo["thumbnailUrl"])).Bytes.Length, 1000, 6000);
    }

    [Fact]
    public async Task Each_bad_file_gets_its_reason_and_the_good_one_beside_them_is_kept()
    {
        await using var site = await TestSite.Start(
            "Limits:MaxPhotoBytes=20000",
            "Limits:MaxPhotoPixels=20000",
            "Limits:MaxPhotosPerRide=1"
        );
        using var rider = site.Rider();
        var (id, good) = (await rider.Add(TestFile.Spin()), new TestPhoto().File());
        (TestFile File, int Status, string Reason)[] bad =
        [
            (new("a.heic", [0, 0, 0, 24, .. "ftypheic\0\0\0\0mif1heic"u8]), 422, "choose it from the Photo Library"),
            (TestFile.Spin() with { Bytes = "<gpx/>"u8.ToArray() }, 422, "not a JPEG, PNG or WebP"),
            (new("empty.jpg", []), 422, "not a JPEG, PNG or WebP"),
            (good with { Bytes = good.Bytes[..^200] }, 422, "damaged or cut off"),
            (good with { Bytes = good.Bytes[..40] }, 422, "damaged or cut off"),
            (good with { Bytes = [.. good.Bytes, .. new byte[20_000]] }, 413, "at most 20,000 bytes"),
            (new TestPhoto { Width = 300 }.File(), 413, "at most 20,000 pixels"),
        ];
        foreach (var (file, status, reason) in bad)
        {
            Assert.Contains(reason, (await rider.SendPhotos(id, file)).Expect(status).Detail);
        }

        var mixed = (await rider.SendPhotos(id, bad[0].File, good, new TestPhoto(1).File())).Expect(201).Json;

        Assert.Single(mixed["items"]!.AsArray());
        Assert.Equal(["a.heic", "IMG_1.jpeg"], mixed["rejected"]!.AsArray().Select(refused => (string?)refused!["file"]));
        Assert.Contains("at most 1 photo", (string?)mixed["rejected"]![1]!["reason"]);
    }

    [Fact]
    public async Task No_damage_to_the_metadata_costs_the_photo()
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(TestFile.Spin());
        var (good, random) = (new TestPhoto { At = new(47.001, 8), Time = TestRide.Start }.File(), new Random(1));
        var damaged = Enumerable
            .Range(0, 100)
            .Select(_ =>
                good with
                {
                    Bytes = [.. good.Bytes.Select((b, i) => i is > 12 and < 700 && random.Next(40) == 0 ? (byte)random.Next(256) : b)],
                }
            );

        Assert.Equal(100, (await rider.SendPhotos(id, [.. damaged])).Expect(201).Json["items"]!.AsArray().Count);
    }

    [Fact]
    public async Task Photos_count_against_the_quota_until_they_are_deleted()
    {
        await using var site = await TestSite.Start("Limits:MaxGuestBytes=200000");
        using var rider = site.Rider();
        var (id, photo) = (
            await rider.Add(TestFile.Spin()),
            new TestPhoto
            {
                Width = 600,
                Height = 400,
                IsDetailed = true,
            }
        );
        var first = (await rider.AddPhotos(id, photo)).Single();

        Assert.Contains("A guest can store", (await rider.SendPhotos(id, (photo with { Seed = 1 }).File())).Expect(413).Detail);
        (await rider.Delete($"{id}/photos/{first["id"]}")).Expect(204);
        (await Fetch(rider, first["url"])).Expect(404);
        await rider.AddPhotos(id, photo with { Seed = 1 });
    }

    [Fact]
    public async Task The_links_picture_has_the_first_photo_until_another_is_made_the_cover()
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(TestFile.Spin());
        var photos = await rider.AddPhotos(id, new TestPhoto(), new TestPhoto { Orientation = 3 });
        async Task<SKColor> TopLeft()
        {
            var url = (await rider.Get($"/a/{id}")).Html.QuerySelector("[property='og:image']")!.GetAttribute("content");
            using var picture = SKBitmap.Decode((await Fetch(rider, url)).Bytes);
            return picture.GetPixel(20, 20);
        }

        Assert.True(await TopLeft() is { Red: > 200, Blue: < 50 });
        (await rider.PatchPhoto(id, photos[1], new { isCover = true })).Expect(200);
        Assert.True(await TopLeft() is { Red: < 50, Blue: > 200 });
    }
}
