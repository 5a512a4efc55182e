namespace RouteViewer.Browser.Tests;

public class UploadTests
{
    [Theory, InlineData(Visit.Desktop), InlineData(Visit.Phone)]
    public async Task An_upload_shows_the_whole_route_over_its_chart_and_opens_for_a_friend(int width)
    {
        await using var owner = await Visit.Start(width);
        await owner.Upload(TestFile.Gpx(TestFile.Loop(), "Square loop"));
        await AssertWholeRide(owner);

        await using var friend = await Visit.Start(width);
        await friend.Open(owner.Page.Url);
        await AssertWholeRide(friend);
        await Expect(friend["summary[aria-label=More]"]).ToHaveCountAsync(0);
        Assert.Empty(await friend.Page.Context.CookiesAsync());
    }

    [Fact]
    public async Task A_ride_is_still_its_owners_after_a_restart()
    {
        await using var site = await TestSite.Start();
        await using var visit = await Visit.Start(site: site);
        await visit.Upload(TestFile.Gpx(TestFile.Loop(), "Square loop"));
        await visit.Page.GotoAsync("about:blank");

        await site.Restart();

        await visit.Page.GotoAsync("/");
        await visit.Link("Square loop").ClickAsync();
        await visit.Ready();
        await AssertWholeRide(visit);
    }

    [Fact]
    public async Task The_sample_ride_fits_a_laptop_screen_without_scrolling()
    {
        await using var visit = await Visit.Start();
        await visit.Page.GotoAsync("/");
        await visit.AssertAccessible();
        await visit.Button("Try a sample ride").ClickAsync();
        await visit.Ready();

        await Expect(visit["h1"]).ToContainTextAsync("Sample ride");
        await Expect(visit[".chart-elevation .plot-area"]).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(visit["h1"]).ToBeInViewportAsync(new() { Ratio = 1 });
    }

    [Fact]
    public async Task A_file_dropped_anywhere_is_uploaded()
    {
        await using var visit = await Visit.Start();
        await visit.Upload(TestFile.Spin());
        var text = System.Text.Encoding.UTF8.GetString(TestFile.Spin(day: 1, "Dropped").Bytes);
        var transfer = await visit.Page.EvaluateHandleAsync(
            "text => { const d = new DataTransfer(); d.items.add(new File([text], 'a.gpx')); return d; }",
            text
        );
        await visit["h1"].DispatchEventAsync("drop", new { dataTransfer = transfer });
        await Expect(visit["h1"]).ToHaveTextAsync("Dropped");
    }

    [Fact]
    public async Task An_unreadable_file_is_explained_on_the_page()
    {
        await using var visit = await Visit.Start(Visit.Phone, dark: true);
        visit.ExpectsFailedRequests = true;
        await visit.Choose(TestFile.Of("ride.gpx", "<!DOCTYPE html><html><body>Log in</body></html>"));
        await Expect(visit["[role=alert]"]).ToContainTextAsync("web page");
        await visit.AssertAccessible();
    }

    [Fact]
    public async Task Several_files_end_in_a_report_of_each()
    {
        await using var visit = await Visit.Start();
        await visit.Choose(
            TestFile.Spin(1, "Monday"),
            TestFile.Of("notes.txt", "Buy inner tubes"),
            TestFile.Spin(2, "Tuesday"),
            TestFile.Spin(1, "Monday")
        );
        await Expect(visit["[data-import=done] [role=status]"]).ToHaveTextAsync("2 added, 1 already here, 1 not added.");
        await Expect(visit[".report-rejected"]).ToContainTextAsync("notes.txt");
        await visit.AssertAccessible();
    }

    [Fact]
    public async Task The_owner_renames_a_ride_and_deletes_it_after_being_asked()
    {
        await using var visit = await Visit.Start();
        await visit.Upload(TestFile.Spin());
        await visit["summary[aria-label=More]"].ClickAsync();
        await visit.Button("Rename and describe").ClickAsync();
        await visit.AssertAccessible();
        await visit["#details-dialog [name=name]"].FillAsync("Evening spin");
        await visit["#details-dialog .primary"].ClickAsync();
        await Expect(visit["h1"]).ToHaveTextAsync("Evening spin");
        await visit.Ready();

        await visit["summary[aria-label=More]"].ClickAsync();
        await visit[".menu-list .danger"].ClickAsync();
        await visit["#delete-dialog .destructive"].ClickAsync();
        await Expect(visit["[data-toast]"]).ToHaveTextAsync("The ride was deleted.");
        await Expect(visit[".ride-card"]).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Without_script_a_ride_can_be_uploaded_and_its_page_is_whole()
    {
        await using var visit = await Visit.Start(script: false);
        await visit.Choose(TestFile.Spin());
        await visit.Button("Upload").ClickAsync();
        await Expect(visit[".map-outline path"]).ToHaveAttributeAsync("d", new System.Text.RegularExpressions.Regex("^M400 376"));
        await Expect(visit[".plot-elevation"]).ToBeVisibleAsync();
        await Expect(visit[".byline time"]).ToHaveTextAsync("Saturday 1 June 2024, 10:00");
    }

    private static async Task AssertWholeRide(Visit visit)
    {
        await Expect(visit["h1"]).ToHaveTextAsync("Square loop");
        await Expect(visit[".headline"]).ToContainTextAsync("16.0 km");
        var map = (await visit["#map"].BoundingBoxAsync())!;
        var boxes = new List<LocatorBoundingBoxResult>();
        foreach (var part in new[] { ".route-line", ".end-marker-S", ".end-marker-E" })
        {
            var box = (await visit[part].BoundingBoxAsync())!;
            Assert.True(
                box.X > map.X && box.Y > map.Y && box.X + box.Width < map.X + map.Width && box.Y + box.Height < map.Y + map.Height,
                $"{part} is not inside the map"
            );
            boxes.Add(box);
        }

        Assert.True(boxes[0].Height > map.Height / 2, "The route does not fill the map");
        Assert.True(Math.Abs(boxes[1].X - boxes[2].X) >= boxes[1].Width, "S and E overlap");
        Assert.True((await visit[".plot-elevation"].BoundingBoxAsync())!.Y > map.Y + map.Height);
        await Expect(visit[".leaflet-tile-loaded"].First).ToBeAttachedAsync();
    }
}
