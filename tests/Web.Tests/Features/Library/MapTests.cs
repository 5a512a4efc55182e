using RouteViewer.Core.Geo;
using SkiaSharp;

namespace RouteViewer.Web.Tests.Features.Library;

public class MapTests
{
    [Fact]
    public async Task A_heat_tile_shows_the_matching_rides_where_they_went_and_follows_every_change()
    {
        using Rider rider = (await TestSite.Shared).Rider(),
            stranger = (await TestSite.Shared).Rider();
        var id = await rider.Add(TestFile.Spin(name: "First"));
        var once = await Heat(rider, "/library", 47.01, 8);
        Assert.Equal(
            (true, 0, 0),
            (once.Alpha > 200, (await Heat(rider, "/library", 47.01, 8.001)).Alpha, (await Heat(stranger, "/library", 47.01, 8)).Alpha)
        );

        var tile = await rider.Get(TileOf("/library", 47.01, 8).Url);
        (await rider.Get(TileOf("/library", 47.01, 8).Url, ("If-None-Match", tile.Header("ETag")!))).Expect(304);
        await rider.Upload([.. Enumerable.Range(1, 8).Select(day => TestFile.Spin(day))]);
        (await rider.Get(TileOf("/library", 47.01, 8).Url, ("If-None-Match", tile.Header("ETag")!))).Expect(200);
        Assert.True((await Heat(rider, "/library", 47.01, 8)).Red > once.Red + 50);
        Assert.Equal(once, await Heat(rider, "/library", 47.01, 8, "q=first"));

        await rider.Delete(id);
        Assert.Equal(0, (await Heat(rider, "/library", 47.01, 8, "q=first")).Alpha);
        (await rider.Get("/library/heat/2/4/0.png")).Expect(404);
        (await rider.Get("/library/heat/40/0/0.png")).Expect(404);
    }

    [Fact]
    public async Task Explore_draws_nothing_inside_a_hidden_place_even_where_it_had_drawn_it_before()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Gpx(TestRide.From(-33, 20).North(6000)), new { visibility = "public" });
        async Task<double> NearestMeters() =>
            EncodedPolyline
                .Decode((string)(await visitor.Get($"/explore/map.json?id={id}")).Json["lines"]![0]!["segments"]![0]!)
                .Min(point => Geodesic.Meters(point, new Position(-33, 20)));
        Assert.Equal((true, true), ((await Heat(visitor, "/explore", -32.999, 20)).Alpha > 0, await NearestMeters() < 2));

        await owner.Patch(id, new { hideEndsMeters = 400 });
        Assert.Equal((0, true), ((await Heat(visitor, "/explore", -32.999, 20)).Alpha, await NearestMeters() > 400));
        Assert.True((double)(await visitor.Get($"/explore/map.json?id={id}")).Json["bounds"]!["south"]! > -32.9964);
        Assert.Equal(
            (true, true),
            ((await Heat(visitor, "/explore", -32.973, 20)).Alpha > 0, (await Heat(owner, "/library", -32.999, 20)).Alpha > 0)
        );

        await owner.Patch(id, new { visibility = "link" });
        Assert.Equal(0, (await Heat(visitor, "/explore", -32.973, 20)).Alpha);
        Assert.Empty((await visitor.Get($"/explore/map.json?id={id}")).Json["lines"]!.AsArray());
    }

    /// <summary>By the formula in OpenStreetMap's wiki, at zoom 14, for a picture of 512 pixels.</summary>
    private static (string Url, int X, int Y) TileOf(string list, double latitude, double longitude)
    {
        var (x, y) = (
            (longitude + 180) / 360 * (1 << 14),
            (1 - (Math.Asinh(Math.Tan(double.DegreesToRadians(latitude))) / Math.PI)) / 2 * (1 << 14)
        );
        return ($"{list}/heat/14/{(int)x}/{(int)y}.png", (int)(x % 1 * 512), (int)(y % 1 * 512));
    }

    private static async Task<SKColor> Heat(Rider rider, string list, double latitude, double longitude, string query = "")
    {
        var (url, x, y) = TileOf(list, latitude, longitude);
        using var picture = SKBitmap.Decode((await rider.Get($"{url}?{query}")).Expect(200).Bytes);
        return picture.GetPixel(x, y);
    }
}
