using RouteViewer.Web.Tests.Features.Editing;
using RouteViewer.Web.Tests.Features.Sync;

namespace RouteViewer.Web.Tests.Features.Library;

public class SearchTests
{
    /// <summary>Never changed once it is filled.</summary>
    private static readonly Lazy<Task<Rider>> Owner = new(async () =>
    {
        var rider = (await TestSite.Shared).Rider();
        await rider.Add(
            TestFile.Spin(day: 0, "Zürich"),
            new { tags = new[] { "Café", "gravel" }, description = "100% Großglockner next time" }
        );
        await rider.Add(
            TestFile.Gpx(TestFile.Loop(day: 1), "Loop"),
            new
            {
                tags = new[] { "gravel-race" },
                author = "Łukasz",
                visibility = "private",
            }
        );
        await rider.Add(
            TestFile.Gpx(TestRide.From(-17, 179.99, start: TestRide.Start.AddDays(9).AddHours(12)).East(3000, speed: 3), "Fiji"),
            new { sport = "run", description = "ΟΔΟΣ" }
        );
        await rider.Add(Lists.Plan(TestRide.From(50, 5).North(5000, climb: 400), "Ardennes"));
        return rider;
    });

    [Theory]
    [InlineData("", "Ardennes Fiji Loop Zürich")]
    [
        InlineData("q=ZURICH", "Zürich"),
        InlineData("q=zu%CC%88rich", "Zürich"),
        InlineData("q=grossglock", "Zürich"),
        InlineData("q=lukasz", "Loop")
    ]
    [
        InlineData("q=οδός", "Fiji"),
        InlineData("q=gravel", "Loop Zürich"),
        InlineData("q=gravel+cafe", "Zürich"),
        InlineData("q=%23cafe", "Zürich")
    ]
    [InlineData("q=entlebuch", "Loop Zürich"), InlineData("q=belgium", "Ardennes")]
    [InlineData("q=%25", "Zürich"), InlineData("q=_", ""), InlineData("q=%00", "Ardennes Fiji Loop Zürich")]
    [InlineData("tag=GRAVEL", "Zürich"), InlineData("tag=gravel&tag=cafe", "Zürich"), InlineData("tag=gravel&tag=gravel-race", "")]
    [InlineData("sport=running", "Fiji"), InlineData("kind=planned", "Ardennes"), InlineData("visibility=private", "Loop")]
    [
        InlineData("from=2024-06-02", "Fiji Loop"),
        InlineData("to=2024-06-02", "Loop Zürich"),
        InlineData("to=2024-06-02T07:59:00Z", "Zürich")
    ]
    [InlineData("from=2024-06-11&to=2024-06-11", "Fiji"), InlineData("from=2024-06-02T10:00:00%2B02:00", "Fiji Loop")]
    [InlineData("minMeters=2500&maxMeters=6000", "Ardennes Fiji"), InlineData("minAscentMeters=150&maxAscentMeters=300", "Loop")]
    [
        InlineData("area=7.9,46.9,8.1,47.1", "Loop Zürich"),
        InlineData("area=8.04,47.01,8.06,47.02", "Loop"),
        InlineData("area=8.02,47.01,8.03,47.02", "")
    ]
    [InlineData("area=179.999,-18,-179.999,-16", "Fiji"), InlineData("area=0,-18,10,-16", "")]
    [
        InlineData("sort=date", "Zürich Loop Fiji Ardennes"),
        InlineData("sort=-distance", "Loop Ardennes Fiji Zürich"),
        InlineData("sort=name", "Ardennes Fiji Loop Zürich")
    ]
    [
        InlineData("sort=duration", "Zürich Fiji Loop Ardennes"),
        InlineData("sort=-duration", "Loop Fiji Zürich Ardennes"),
        InlineData("sort=ascent", "Fiji Zürich Loop Ardennes")
    ]
    [InlineData("q=&tag=&sport=&kind=&from=&minMeters=&sort=", "Ardennes Fiji Loop Zürich")]
    public async Task The_API_and_the_page_list_what_the_address_asks_for(string query, string names)
    {
        Assert.Equal(names, await (await Owner.Value).Names(query));

        // The page keeps the one plan in a tab of its own, unless nothing else matches.
        var onFirstTab = names == "Ardennes" ? names : string.Join(' ', names.Split(' ').Except(["Ardennes"]));
        Assert.Equal(onFirstTab, await (await Owner.Value).Cards($"/library?{query}"));
    }

    [Theory]
    [
        InlineData("sort=best", "sort"),
        InlineData("from=yesterday", "from"),
        InlineData("kind=7", "kind"),
        InlineData("minMeters=far", "minMeters"),
        InlineData("minMeters=NaN", "metres")
    ]
    [
        InlineData("area=1,2,3", "area"),
        InlineData("area=1,50,3,40", "area"),
        InlineData("cursor=!", "cursor"),
        InlineData("cursor=YWJj", "cursor")
    ]
    [InlineData("q=a+b+c+d+e+f+g+h+i+j+k+l+m+n+o+p+q+r+s+t+u", "at most 20")]
    public async Task A_value_that_cannot_be_read_is_refused_by_name(string query, string named)
    {
        Assert.Contains(named, (await (await Owner.Value).Get($"{Rider.Api}?{query}")).Expect(400).Detail);
        Assert.Contains(named, (await (await Owner.Value).Get($"/library?{query}")).Expect(400).Html.QuerySelector("main")!.TextContent);
    }

    [Fact]
    public async Task Cursors_give_every_ride_once_in_every_order_even_when_figures_tie_and_rides_come_and_go()
    {
        using var rider = (await TestSite.Shared).Rider();
        await rider.Upload([.. Enumerable.Range(0, 7).Select(day => TestFile.Spin(day, day % 2 == 0 ? "Even" : "Odd"))]);
        foreach (var sort in new[] { "date", "distance", "ascent", "duration", "name" }.SelectMany(name => new[] { name, $"-{name}" }))
        {
            List<string> seen = [];
            for (var cursor = ""; cursor is not null; )
            {
                var page = (await rider.Get($"{Rider.Api}?sort={sort}&limit=3&cursor={cursor}")).Expect(200).Json;
                seen.AddRange(page["items"]!.AsArray().Select(item => (string)item!["id"]!));
                cursor = (string?)page["next"];
            }

            Assert.Equal((await rider.Get($"{Rider.Api}?sort={sort}")).Json["items"]!.AsArray().Select(item => (string)item!["id"]!), seen);
            Assert.Equal(7, seen.Distinct().Count());
        }

        var first = (await rider.Get($"{Rider.Api}?limit=4")).Json;
        await rider.Delete((string)first["items"]![3]!["id"]!);
        await rider.Add(TestFile.Spin(day: 20, "Newer"));
        Assert.Equal((7, "Even Odd Even"), ((int)first["total"]!, await rider.Names($"cursor={first["next"]}")));
        (await rider.Get($"{Rider.Api}?sort=name&cursor={first["next"]}")).Expect(400);
        (await rider.Get($"{Rider.Api}?limit=0")).Expect(400);
    }

    [Fact, Trait("Engine", "Sqlite")]
    public async Task A_refused_search_leaves_no_query_running()
    {
        var hasEnded = false;
        await using var stepped = await SteppedSite.Watching("GROUP BY \"l\".\"Sport\"", async () =>
        {
            await Task.Delay(200);
            hasEnded = true;
        });
        using var rider = stepped.Site.Rider();
        await rider.Add(TestFile.Spin());

        (await rider.Get("/library?area=1,2,3")).Expect(400);

        Assert.True(hasEnded);
    }

    [Fact]
    public async Task A_stranger_has_an_empty_library_and_a_guests_rides_follow_into_the_account()
    {
        using Rider account = (await TestSite.Shared).Rider(),
            guest = (await TestSite.Shared).Rider();
        Assert.Contains("Your library is empty", (await guest.Get("/library")).Expect(200).Text);
        (await guest.Get(Rider.Api)).Expect(401);

        var name = await account.Register();
        await guest.DropOne(TestFile.Spin(name: "Brought"));
        await guest.SignIn(name);
        Assert.Equal("Brought", await account.Cards("/library"));
    }

    [Fact]
    public async Task A_split_and_its_undoing_show_in_the_list()
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(TestFile.Spin(name: "Ride"));
        await Editing.Edits.Split(rider, id, atMeters: 500);
        Assert.Equal(("Ride", "Ride (part 2)"), (await rider.Names("maxMeters=600"), await rider.Names("minMeters=600")));
        await Editing.Edits.Undo(rider, id);
        Assert.Equal(("", "Ride"), (await rider.Names("maxMeters=600"), await rider.Names("minMeters=600")));
    }
}
