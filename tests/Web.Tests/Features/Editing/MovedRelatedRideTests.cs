using System.Text;
using System.Text.Json.Nodes;
using RouteViewer.Web.Tests.Features.Library;
using static RouteViewer.Web.Tests.Features.Upload.MovingTests;

namespace RouteViewer.Web.Tests.Features.Editing;

/// <summary>Splits and merges after a move with the zip of everything. A day is 8 km.</summary>
public sealed class MovedRelatedRideTests : IAsyncLifetime
{
    private Rider before = null!;
    private Rider after = null!;

    public async ValueTask InitializeAsync() => (before, after) = ((await TestSite.Shared).Rider(), (await TestSite.Shared).Rider());

    public ValueTask DisposeAsync()
    {
        before.Dispose();
        after.Dispose();
        return default;
    }

    [Fact]
    public async Task A_merged_in_ride_names_the_other_and_counts_again_once_that_is_deleted()
    {
        await Merge(await Add("Whole", day: 0), await Add("Second", day: 1));

        await after.Upload(await Everything(before));

        var (whole, second) = (await Moved("Whole"), await Moved("Second"));
        Assert.Equal(16, await after.KilometersInTotals());
        Assert.Equal($"/a/{whole}", (await after.Get($"/a/{second}")).Html.QuerySelector("[data-superseded] a")?.GetAttribute("href"));
        await after.Delete(whole);
        Assert.Equal(8, await after.KilometersInTotals());
    }

    [Fact]
    public async Task A_merged_in_ride_is_back_in_its_tour_once_the_other_is_deleted()
    {
        var (whole, second) = (await Add("Whole", day: 0), await Add("Second", day: 1));
        await before.MakeTour("Away", [await Add("Third", day: 2), second]);
        await Merge(whole, second);

        await after.Upload(await Everything(before));

        Assert.Equal([await Moved("Third"), await Moved("Whole")], await DaysOfMovedTour());
        await after.Delete(await Moved("Whole"));
        Assert.Equal([await Moved("Third"), await Moved("Second")], await DaysOfMovedTour());
    }

    [Fact, Trait("Engine", "Any")]
    public async Task Of_merges_within_merges_each_stretch_counts_once_and_a_left_out_ride_stays_out()
    {
        var (inner, leftOut) = (await Add("Inner", day: 1), await Add("Left out", day: 3));
        await before.Patch(leftOut, new { inTotals = false });
        await Merge(inner, await Add("Innermost", day: 2));
        await Merge(await Add("Whole", day: 0), inner, leftOut);
        await after.Upload(await Everything(before));

        await after.Delete(await Moved("Whole"));

        Assert.Equal(16, await after.KilometersInTotals());
    }

    [Fact, Trait("Engine", "Any")]
    public async Task The_keys_in_a_zip_mean_nothing_to_the_merges_that_are_here()
    {
        // Two new sites hand out the same keys.
        await using TestSite one = await TestSite.Start(),
            other = await TestSite.Start();
        before.Url = one.Url;
        await Merge(await Add("Whole", day: 0), await Add("Second", day: 1));
        var zip = await Everything(before);
        (before.Url, before.Token) = (other.Url, null);
        await Merge(await Add("Later", day: 10), await Add("Last", day: 11));

        await before.Upload(zip);

        Assert.Equal((4, 32), ((await before.Library()).Count, await before.KilometersInTotals()));
    }

    [Fact, Trait("Engine", "Any")]
    public async Task A_ride_that_comes_back_beside_the_one_that_holds_it_does_not_count_twice()
    {
        var second = await Add("Second", day: 1);
        await Merge(await Add("Whole", day: 0), second);
        var zip = await Everything(before);
        await before.Delete(second);

        await before.Upload(zip);

        Assert.Equal((2, 16), ((await before.Library()).Count, await before.KilometersInTotals()));
    }

    [Fact, Trait("Engine", "Any")]
    public async Task A_merged_ride_that_comes_back_beside_one_that_it_holds_warns_of_counting_twice()
    {
        var (whole, second) = (await Add("Whole", day: 0), await Add("Second", day: 1));
        await Merge(whole, second);
        await after.Upload(await Everything(before));
        await after.Delete(await Moved("Whole"));

        await after.Upload(await Everything(before));

        var page = (await after.Get($"/a/{await Moved("Whole")}")).Html;
        Assert.Contains("twice", page.QuerySelector($"a[href='/a/{await Moved("Second")}']")?.ParentElement?.TextContent);
    }

    [Fact, Trait("Engine", "Any")]
    public async Task A_zip_from_before_a_merge_does_not_make_its_tour_again()
    {
        var (whole, second) = (await Add("Whole", day: 0), await Add("Second", day: 1));
        await before.MakeTour("Away", [second]);
        var zip = await Everything(before);
        await Merge(whole, second);

        await before.Upload(zip);

        Assert.Single((await before.Get(PhotosAndTours.ToursApi)).Json["items"]!.AsArray());
    }

    [Theory, Trait("Engine", "Any"), InlineData(""), InlineData("1\0"), InlineData("1 ", 4000), InlineData("1/", 4000)]
    public async Task Origins_that_no_site_wrote_leave_the_ride_out_of_totals_and_tours(string part, int times = 1)
    {
        var (whole, second) = (await Add("Whole", day: 0), await Add("Second", day: 1));
        await before.MakeTour("Away", [whole, second]);
        await Merge(whole, second);
        byte[] Altered(byte[] list)
        {
            var json = JsonNode.Parse(list)!;
            foreach (var ride in json.AsArray())
            {
                ride!["relation"]!["origins"] = string.Concat(Enumerable.Repeat(part, times)).Trim();
            }

            return Encoding.UTF8.GetBytes(json.ToJsonString());
        }

        var entries = Entries(await Everything(before)).Select(e => e.Path == "activities.json" ? (e.Path, Altered(e.Bytes)) : e);
        (await after.Upload(new TestFile("all.zip", Packing.Zip(entries)))).Expect(201);

        Assert.Equal(16, await after.KilometersInTotals());
        Assert.Null((await after.Get($"/a/{await Moved("Second")}")).Html.QuerySelector("[data-superseded]"));
        Assert.Equal([await Moved("Whole")], await DaysOfMovedTour());
    }

    private Task<string> Add(string name, int day) =>
        before.Add(TestFile.Gpx(TestRide.From(start: TestRide.Start.AddDays(day)).North(8000)), new { name });

    private Task<JsonNode> Merge(string into, params string[] with) => before.Edit(into, new { type = "merge", with });

    private async Task<IEnumerable<string>> DaysOfMovedTour() =>
        (await after.Get(PhotosAndTours.ToursApi)).Json["items"]![0]!["activityIds"]!.AsArray().Select(id => (string)id!);

    private async Task<string> Moved(string name) => (string)(await after.Library()).Single(ride => (string?)ride["name"] == name)["id"]!;
}
