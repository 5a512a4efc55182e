using System.Text.RegularExpressions;

namespace RouteViewer.Browser.Tests;

public class LiveTests
{
    private static readonly LocatorAssertionsToContainTextOptions Patiently = new() { Timeout = 60_000 };

    [Fact]
    public async Task A_follower_watches_a_ride_begin_grow_and_end_without_reloading()
    {
        using var owner = (await TestSite.Shared).Rider();
        using var phone = await Phone.Of(owner);
        var points = Phone.PointsOf(TestRide.From(start: DateTimeOffset.UtcNow.AddMinutes(-15)).North(2000).East(4000));
        await using var visit = await Visit.Start(Visit.Phone);
        await visit.Page.GotoAsync(phone.FollowPath);
        await Expect(visit["[data-idle]"]).ToBeVisibleAsync();
        var loads = 0;
        visit.Page.Load += (_, _) => loads++;

        await phone.SendAll(points.Take(51));
        await Expect(visit["[data-figures]"]).ToContainTextAsync(new Regex(@"Distance2\.0+ km"), Patiently);
        Assert.InRange((await visit[".route-line"].BoundingBoxAsync())!.Width, 0, 30);

        await phone.SendAll(points.Skip(51));
        await Expect(visit["[data-figures]"]).ToContainTextAsync(new Regex(@"Distance6\.0+ km"), Patiently);
        Assert.InRange((await visit[".route-line"].BoundingBoxAsync())!.Width, 200, Visit.Phone);
        await Expect(visit[".live-marker"]).ToBeInViewportAsync();
        await Expect(visit["[data-age]"]).ToContainTextAsync("min ago");
        await visit.AssertAccessible();

        await owner.Post($"{Phone.Api}/{phone.Id}/end", new { });
        await Expect(visit["[data-idle]"]).ToBeVisibleAsync(new() { Timeout = Patiently.Timeout });
        Assert.Equal(0, loads);
    }

    [Fact]
    public async Task A_rider_makes_a_tracker_and_gets_the_settings_for_an_app()
    {
        await using var visit = await Visit.Start(Visit.Phone);
        await visit.Upload(TestFile.Spin());
        await visit.Page.GotoAsync("/account/sources");
        await visit.AssertAccessible();
        await visit.Page.GotoAsync("/account/trackers");
        await visit["[name=name]"].FillAsync("Ann on tour");
        await visit.Button("Make a tracker").ClickAsync();
        await visit["summary:text('GPSLogger')"].ClickAsync();

        await Expect(visit[".phone-app[open] input"]).ToHaveValueAsync(new Regex(@"/track/\w{24}\?lat=%LAT&"));
        await Expect(visit[".phone-app[open] img"]).ToBeVisibleAsync();
        await visit.AssertAccessible();
        await visit.Link("Done").ClickAsync();
        await Expect(visit["[data-tracker]"]).ToContainTextAsync("No point has come yet");
        await visit.AssertAccessible();
    }
}
