using System.Text.Json.Nodes;

namespace RouteViewer.Web.Tests.Features.Editing;

[Trait("Engine", "Any")]
public class HiddenAfterEditTests
{
    private const double MetersPerDegree = 111_171;
    private const int HiddenMeters = 400;

    /// <summary>From home 4 km north, back to home, and 4 km south: so home is also in the middle of the ride.</summary>
    private static TestFile PastHome(int day = 0) =>
        TestFile.Gpx(
            TestRide.From(start: TestRide.Start.AddDays(day)).North(4000).South(8000).With((sample, _) => sample with { HeartRate = 140 })
        );

    [Theory]
    [InlineData("""{"type":"crop","fromMeters":3000}""")]
    [InlineData("""{"type":"cut","fromMeters":0,"toMeters":3000}""")]
    [InlineData("""{"type":"cut","fromMeters":7900,"toMeters":8100,"bridge":true}""")]
    [InlineData("""{"type":"split","atMeters":4000}""")]
    [InlineData("""{"type":"splitLap","atMeters":8000}""")]
    [InlineData("""{"type":"reverse"}""")]
    [InlineData("""{"type":"shiftTimes","seconds":60}""")]
    [InlineData("""{"type":"setStart","time":"2020-01-01T00:00:00Z"}""")]
    [InlineData("""{"type":"correctPoint","atIndex":0,"latitude":47.1}""")]
    [InlineData("""{"type":"deletePoint","atIndex":0}""")]
    public async Task Home_and_sensors_stay_hidden_after_an_edit_and_on_the_way_back(string edit)
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(PastHome());
        await Hide(rider, id);

        var done = await rider.Edit(id, JsonNode.Parse(edit)!);
        await AssertHidden((string?)done["splitOff"]?["id"] ?? id);
        await AssertHidden(id);
        await rider.Restore(id);
        await AssertHidden(id);
        await rider.Undo(id);
        await AssertHidden(id);
    }

    [Fact]
    public async Task A_merged_ride_hides_what_any_of_its_parts_hid()
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(TestFile.Gpx(TestRide.From(latitude: 47.1).North(4000)));
        var other = await rider.Add(PastHome(day: 1));
        await rider.Patch(id, new { visibility = "public" });
        await Hide(rider, other);

        Assert.Equal("link", (string?)(await rider.Edit(id, new { type = "merge", with = new[] { other } }))["activity"]!["visibility"]);
        await AssertHidden(id);
        await rider.Edit(id, new { type = "splitLap", atMeters = 1000 });
        await rider.Edit(id, new { type = "joinLaps", lap = 1 });
        await AssertHidden(id);
    }

    [Theory, InlineData("undo"), InlineData("restore")]
    public async Task A_ride_made_whole_again_hides_what_its_second_part_hid(string type)
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(TestFile.Gpx(TestRide.From(latitude: 47.05).South(9000)));
        await Hide(rider, await rider.Split(id, atMeters: 0.05 * MetersPerDegree));
        await rider.Edit(id, new { type });
        await AssertHidden(id);
    }

    private static async Task Hide(Rider rider, string id) =>
        (await rider.Patch(id, new { hideEndsMeters = HiddenMeters, hideHeartRate = true })).Expect(200);

    private static async Task AssertHidden(string id)
    {
        using var visitor = (await TestSite.Shared).Rider();
        var samples = (await visitor.Get($"{Rider.Api}/{id}/samples")).Expect(200).Json;
        var fromHome = samples["latitude"]!
            .AsArray()
            .OfType<JsonNode>()
            .Select(latitude => Math.Abs((double)latitude - 47) * MetersPerDegree);
        Assert.InRange(fromHome.Min(), HiddenMeters, 4000);
        Assert.All(samples["heartRate"]!.AsArray(), Assert.Null);
    }
}
