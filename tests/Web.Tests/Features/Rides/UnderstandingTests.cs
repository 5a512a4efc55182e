using System.Text.Json.Nodes;
using RouteViewer.Web.Tests.Features.Editing;
using RouteViewer.Web.Tests.Features.Library;

namespace RouteViewer.Web.Tests.Features.Rides;

/// <summary>A ride's name, place, kind and variant, as the API and the pages give them.</summary>
[Trait("Engine", "Any")]
public class UnderstandingTests
{
    private static TestRide BernToThun => TestRide.From(46.948, 7.447).Go(147, 25_000);

    private static async Task<JsonNode> Json(Rider rider, string id) => (await rider.Get($"{Rider.Api}/{id}")).Expect(200).Json;

    [Fact]
    public async Task A_generated_name_follows_the_sport_and_the_edits_until_one_is_typed()
    {
        using var owner = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Gpx(BernToThun, "Track") with { Name = "1717228800.gpx" });
        Assert.Equal("Ride from Bern to Thun", await owner.Names());

        await owner.Patch(id, new { sport = "run" });
        Assert.Equal("owner", (string?)(await Json(owner, id))["sportSource"]);
        await owner.Edit(id, new { type = "reverse" });
        Assert.Equal("Run from Thun to Bern", await owner.Names());

        await owner.Patch(id, new { name = "Home" });
        await owner.Undo(id);
        Assert.Equal("Home", await owner.Names());
    }

    [Fact]
    public async Task A_newer_file_corrects_a_guessed_sport()
    {
        using var owner = (await TestSite.Shared).Rider();
        var way = TestRide.From().North(1200, speed: 1.3);
        var id = await owner.Add(TestFile.Gpx(way, "Out"));
        Assert.Equal("walk", (string?)(await Json(owner, id))["sport"]);

        await owner.Send(HttpMethod.Put, $"{Rider.Api}/{id}/file", Rider.Multipart(TestFile.Gpx(way.North(20_000), "Out")));
        Assert.Equal("ride", (string?)(await Json(owner, id))["sport"]);
    }

    [Fact]
    public async Task A_visitor_learns_nothing_of_a_town_that_only_the_hidden_part_is_in()
    {
        using Rider owner = (await TestSite.Shared).Rider(),
            visitor = (await TestSite.Shared).Rider();
        var way = TestRide.From(46.948, 7.447).North(100).Jump(-21, seconds: 600).Go(90, 13_000);
        var tag = Account.NewName();
        var id = await owner.Add(
            TestFile.Gpx(way, "Track") with
            {
                Name = "1.gpx",
            },
            new
            {
                hideEndsMeters = 400,
                visibility = "public",
                tags = new[] { tag },
            }
        );

        Assert.Contains("Bern, Switzerland", (await owner.Get($"/a/{id}")).Text);
        Assert.DoesNotContain("Bern", (await Json(visitor, id)).ToJsonString());
        Assert.DoesNotContain("Bern", (await visitor.Get($"/a/{id}")).Html.QuerySelector(".ride-header > div")!.TextContent);
        Assert.Equal("", await visitor.Cards($"/explore?tag={tag}&q=bern"));
        Assert.NotEqual("", await visitor.Cards($"/explore?tag={tag}&q=switzerland"));
    }

    [Fact]
    public async Task The_date_is_the_local_one_in_the_API_in_filters_and_on_the_page()
    {
        // In Vigo the clocks are three hours ahead of the sun in summer.
        using var owner = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Gpx(TestRide.From(42.23, -8.72, start: TestRide.Start.AddHours(14.5)).North(900), "Late"));

        var ride = await Json(owner, id);
        Assert.Equal(("Vigo", "ES"), ((string?)ride["place"]!["name"], (string?)ride["place"]!["country"]));
        Assert.Equal(("Europe/Madrid", "2024-06-02"), ((string?)ride["timeZone"], (string?)ride["localDate"]));
        Assert.Equal(("Late", ""), (await owner.Names("from=2024-06-02"), await owner.Names("to=2024-06-01")));

        var page = (await owner.Get($"/a/{id}")).Html;
        Assert.Equal("Sunday 2 June 2024, 00:30", page.QuerySelector(".byline time")!.TextContent);
        Assert.Contains("Vigo", page.QuerySelector("[data-map]")!.GetAttribute("data-map"));
    }

    [Fact]
    public async Task A_climb_is_named_by_the_place_at_its_top()
    {
        using var owner = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Gpx(TestRide.From(46.06, 7.748).South(4400, climb: 300)));
        Assert.Equal("Zermatt", (string?)(await owner.Get($"{Rider.Api}/{id}/analysis")).Json["climbs"]![0]!["name"]);
        Assert.Contains("Zermatt", (await owner.Get($"/a/{id}")).Html.QuerySelector("#climbs")!.TextContent);
    }

    [Fact]
    public async Task A_virtual_ride_has_no_place_is_on_no_map_and_has_records_of_its_own()
    {
        using var owner = (await TestSite.Shared).Rider();
        await owner.Add(TestFile.Spin(0, "Road"), new { sport = "ride" });
        await owner.Add(TestFile.Spin(1, "Odd"), new { sport = "other" });
        var id = await owner.Add(TestFile.Gpx(TestFile.Loop(2), "Game"), new { sport = "ride", variant = "virtual" });

        var ride = await Json(owner, id);
        Assert.Equal(("virtual", null, null), ((string?)ride["variant"], ride["place"], ride["timeZone"]));
        Assert.Equal(("Game", "Odd Road"), (await owner.Names("variant=virtual"), await owner.Names("variant=none")));
        Assert.DoesNotContain(id, (await owner.Get("/library/map.json")).Text);
        Assert.Equal(
            [("Ride records", "Road"), ("Virtual ride records", "Game")],
            (await owner.Get("/library/totals"))
                .Html.QuerySelectorAll(".records section")
                .Select(card =>
                    (
                        card.QuerySelector("h2")!.TextContent.Trim(),
                        card.QuerySelectorAll("a").Select(a => a.TextContent).Distinct().Single()
                    )
                )
                .Order()
        );

        await owner.Patch(id, new { variant = (string?)null });
        Assert.NotNull((await Json(owner, id))["place"]);
    }

    [Fact]
    public async Task The_kind_switches_either_way_and_loses_nothing()
    {
        using var owner = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Spin(name: "Spin"));
        var before = await owner.Content(id);

        var plan = (await owner.Patch(id, new { kind = "planned" })).Expect(200).Json;
        Assert.Equal(("planned", null), ((string?)plan["kind"], plan["startTime"]));
        Assert.Equal("Spin", await owner.Names("kind=planned"));
        (await owner.Patch(id, new { kind = "recorded" })).Expect(200);
        Assert.Equal(before, await owner.Content(id));

        var drawn = await owner.Add(Lists.Plan(BernToThun, "Drawn"));
        Assert.Contains("no times", (await owner.Patch(drawn, new { kind = "recorded" })).Expect(422).Detail);
    }

    [Fact]
    public async Task Select_all_in_the_library_takes_only_the_tab_that_is_shown()
    {
        using var owner = (await TestSite.Shared).Rider();
        await owner.DropOne(TestFile.Spin(name: "Spin"));
        await owner.DropOne(Lists.Plan(BernToThun, "Drawn"));
        Assert.Equal(("Spin", "Drawn"), (await owner.Cards("/library"), await owner.Cards("/library?kind=planned")));

        var page = (await owner.Get("/library")).Html;
        var action = page.QuerySelector("#delete-dialog [formaction]")!.GetAttribute("formaction")!;
        (await owner.Submit(action, ("all", page.QuerySelector("[name=all]")!.GetAttribute("value")!))).Expect(200);
        Assert.Equal("Drawn", await owner.Cards("/library"));
    }
}
