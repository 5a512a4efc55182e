using RouteViewer.Web.Tests.Features.Editing;
using SkiaSharp;

namespace RouteViewer.Web.Tests.Features.Sharing;

public class LinkTests
{
    [Fact]
    public async Task A_link_has_preview_tags_with_a_picture_and_an_oEmbed_answer()
    {
        var site = await TestSite.Shared;
        using Rider owner = site.Rider(),
            visitor = site.Rider();
        var id = await owner.Add(TestFile.Gpx(TestFile.Loop(), "Tea &amp; &quot;cake&quot;"));

        var page = (await visitor.Get($"/a/{id}")).Html;
        string Tag(string name) => page.QuerySelector($"meta[property='{name}'], meta[name='{name}']")!.GetAttribute("content")!;
        Assert.Equal(
            ("Tea & \"cake\"", $"{site.Url}/a/{id}", "summary_large_image"),
            (Tag("og:title"), Tag("og:url"), Tag("twitter:card"))
        );
        Assert.Contains("16.0 km", Tag("og:description"));
        using var picture = SKBitmap.Decode((await visitor.Get(Tag("og:image")[site.Url.Length..])).Expect(200).Bytes);
        Assert.Equal((1200, 630), (picture.Width, picture.Height));
        Assert.True(picture.Pixels.Distinct().Count() > 50);

        var oEmbed = (
            await visitor.Get(
                page.QuerySelector("link[type='application/json+oembed']")!.GetAttribute("href")![site.Url.Length..] + "&maxwidth=500"
            )
        ).Json;
        Assert.Equal(("1.0", "rich", 500), ((string?)oEmbed["version"], (string?)oEmbed["type"], (int?)oEmbed["width"]));
        Assert.StartsWith($"<iframe src=\"{site.Url}/a/{id}/embed\" title=\"Tea &amp; &quot;cake&quot;\"", (string?)oEmbed["html"]);
    }

    [Fact]
    public async Task The_oEmbed_thumbnail_gets_a_new_address_when_more_is_hidden()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Spin());
        async Task<string> Thumbnail() => (string)(await visitor.Get($"/oembed?url=http://localhost/a/{id}")).Json["thumbnail_url"]!;
        List<string> addresses = [await Thumbnail()];

        await owner.Patch(id, new { hideEndsMeters = 200 });
        addresses.Add(await Thumbnail());
        await owner.Post(
            "/api/v1/zones",
            new
            {
                latitude = 47.01,
                longitude = 8,
                radiusMeters = 50,
            }
        );
        addresses.Add(await Thumbnail());

        Assert.Equal(3, addresses.Distinct().Count());
        Assert.Equal("image/png", (await visitor.Get(new Uri(addresses[^1]).PathAndQuery)).Expect(200).Header("Content-Type"));
    }

    [Fact]
    public async Task The_download_menu_says_which_format_keeps_power_in_Strava()
    {
        using var owner = (await TestSite.Shared).Rider();
        async Task<string> Offer(TestFile file) =>
            (await owner.Get($"/a/{await owner.Add(file)}")).Html.QuerySelector("[href$='export.tcx']")!.TextContent;

        Assert.Contains("power in Strava", await Offer(TestFile.Gpx(TestFile.Loop())));
        Assert.DoesNotContain("Strava", await Offer(TestFile.Spin(day: 1)));
    }

    [Theory, InlineData("link", true, "noindex"), InlineData("public", false, "noindex"), InlineData("public", true, null)]
    public async Task Only_an_accounts_public_ride_may_be_indexed(string visibility, bool registers, string? robots)
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var id = await owner.DropOne(TestFile.Spin());
        await owner.Submit($"/a/{id}/details", ("visibility", visibility));

        // The guest's page is cached by now.
        await visitor.Get($"/a/{id}");
        if (registers)
        {
            await owner.Register();
        }

        var page = await visitor.Get($"/a/{id}");
        Assert.Equal(
            (robots, robots),
            (page.Header("X-Robots-Tag"), page.Html.QuerySelector("meta[name=robots]")?.GetAttribute("content"))
        );
    }

    [Fact]
    public async Task A_new_link_kills_the_old_one()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var old = await owner.Add(TestFile.Spin());
        (await visitor.Get($"/a/{old}")).Expect(200);

        var id = (string)(await owner.Post($"{Rider.Api}/{old}/link", new { })).Expect(200).Json["id"]!;

        Assert.Equal((404, 200), ((await visitor.Get($"/a/{old}")).Status, (await visitor.Get($"/a/{id}")).Status));
    }

    [Fact]
    public async Task A_newer_file_keeps_the_link_and_the_name_and_ends_the_old_ETag()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Spin(name: "Race day"));
        var known = ("If-None-Match", (await visitor.Get($"{Rider.Api}/{id}")).Header("ETag")!);

        (await owner.Send(HttpMethod.Put, $"{Rider.Api}/{id}/file", new StringContent("not a ride"))).Expect(422);
        (await visitor.Get($"{Rider.Api}/{id}", known)).Expect(304);
        var longer = TestFile.Gpx(TestRide.From().North(3000));
        (await owner.Send(HttpMethod.Put, $"{Rider.Api}/{id}/file", new ByteArrayContent(longer.Bytes))).Expect(200);

        var now = (await visitor.Get($"{Rider.Api}/{id}", known)).Expect(200).Json;
        Assert.Equal(("Race day", 3000), ((string?)now["name"], Math.Round((double)now["stats"]!["distanceMeters"]!)));
        Assert.Equal(longer.Bytes, (await owner.Get($"/a/{id}/original")).Bytes);
    }

    [
        Theory,
        InlineData("""{"visiblity":"public"}"""),
        InlineData("""{"visibility":"link,public"}"""),
        InlineData("""{"visibility":"private,link"}"""),
        InlineData("""{"visibility":2}""")
    ]
    public async Task A_misspelt_change_is_refused_though_a_whole_activity_may_be_sent_back(string change)
    {
        using var owner = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Spin());
        var before = (await owner.Patch(id, new { visibility = "private" })).Expect(200);

        Assert.Contains("visib", (await owner.Patch(id, System.Text.Json.Nodes.JsonNode.Parse(change)!)).Expect(400).Detail);
        Assert.Equal(before.Text, (await owner.Get($"{Rider.Api}/{id}")).Text);
        Assert.Equal(before.Text, (await owner.Patch(id, before.Json)).Expect(200).Text);
    }

    [Fact]
    public async Task A_richer_file_of_a_known_ride_can_take_its_place_from_the_page()
    {
        using var owner = (await TestSite.Shared).Rider();
        var id = await owner.DropOne(TestFile.Gpx(TestFile.Loop().With((sample, _) => sample with { Power = null })));
        var richer = TestFile.Gpx(TestFile.Loop());
        Assert.Contains("Replace the file", (await owner.Drop(richer)).Html.QuerySelector("[data-toast]")!.TextContent);

        var page = await owner.Send(
            HttpMethod.Post,
            $"/a/{id}/file",
            Rider.Multipart(richer),
            ("RequestVerificationToken", await owner.FormToken())
        );

        Assert.Contains("Avg power", page.Expect(200).Html.QuerySelector(".headline")!.TextContent);
    }

    [Theory, InlineData("color=red;x"), InlineData("layers=roads"), InlineData("chart=maybe")]
    public async Task An_embed_with_a_bad_option_says_so(string option)
    {
        using var owner = (await TestSite.Shared).Rider();
        var page = await owner.Get($"/a/{await owner.Add(TestFile.Spin())}/embed?{option}");
        Assert.InRange(page.Status, 400, 422);
        Assert.NotEmpty(page.Html.QuerySelector("[data-error]")!.TextContent.Trim());
    }
}
