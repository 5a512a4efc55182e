namespace RouteViewer.Browser.Tests;

public class ComparingTests
{
    private static TestFile Commute(int day, double speed) =>
        TestFile.Gpx(
            TestRide.From(start: TestRide.Start.AddDays(day)).North(2000, speed).East(2000, speed, climb: 150).North(2000, speed),
            "Ride to work"
        );

    [Theory, InlineData(Visit.Desktop), InlineData(Visit.Phone)]
    public async Task A_second_ride_leads_to_its_route_and_from_there_to_a_race_against_the_fastest(int width)
    {
        await using var visit = await Visit.Start(width);
        await visit.Upload(Commute(0, speed: 10));
        await visit.Upload(Commute(1, speed: 5));

        await visit.Link("Your 2nd time on this route, 2nd fastest").ClickAsync();
        await visit.Button("Name it").ClickAsync();
        await visit["[name=name]"].FillAsync("Over the hill");
        await visit.Button("Save").ClickAsync();
        await Expect(visit["h1"]).ToHaveTextAsync("Over the hill");
        await Expect(visit["tbody tr"].Last).ToContainTextAsync("+10:00");
        await visit.AssertAccessible();

        await visit.Button("Compare the ticked rides").ClickAsync();
        await visit.Ready();
        await Expect(visit[".plot-gap"]).ToContainTextAsync("+10:00");
        await visit.AssertAccessible();
        await visit["[data-replay] input"].FillAsync("600");
        await Expect(visit["[data-replay] output"]).ToHaveTextAsync("0:10:00");
        var (line, fast, slow) = (
            await Middle(visit[".route-line"].First),
            await Middle(visit[".end-marker"].First),
            await Middle(visit[".end-marker"].Last)
        );
        Assert.Equal(line.X, slow.X, 3.0);
        Assert.Equal(line.Y, slow.Y, 3.0);
        Assert.True(fast.Y < slow.Y - 50 && fast.X > slow.X + 20, $"{fast} {slow}");

        await visit.Button("Play").ClickAsync();
        await Expect(visit["[data-replay] output"]).Not.ToHaveTextAsync("0:10:00");
    }

    [Theory, InlineData(Visit.Desktop), InlineData(Visit.Phone)]
    public async Task A_climb_is_kept_as_a_segment_and_the_ride_shows_its_rank(int width)
    {
        await using var visit = await Visit.Start(width, dark: true);
        await visit.Upload(Commute(0, speed: 5));
        var id = await visit.Upload(Commute(1, speed: 8));

        await visit["#climbs [data-stretch]"].ClickAsync();
        await visit.Link("Keep as a segment").ClickAsync();
        await visit["[name=name]"].FillAsync("The hill");
        await visit.Button("Keep it").ClickAsync();
        await Expect(visit["tbody tr"]).ToHaveCountAsync(2);
        await Expect(visit[".plot-elevation"]).ToBeVisibleAsync();
        await visit.AssertAccessible();

        await visit.Open($"/a/{id}");
        await Expect(visit["#efforts"]).ToContainTextAsync("1st of 2");
        await visit.AssertAccessible();
        await visit.Page.GotoAsync("/library");
        await visit.AssertAccessible();
        await visit.Link("Routes").ClickAsync();
        await Expect(visit[".ride-card"]).ToHaveCountAsync(2);
        await visit.AssertAccessible();
    }

    private static async Task<(double X, double Y)> Middle(ILocator element)
    {
        var box = (await element.BoundingBoxAsync())!;
        return (box.X + (box.Width / 2), box.Y + (box.Height / 2));
    }
}
