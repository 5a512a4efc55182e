using System.Text.RegularExpressions;

namespace RouteViewer.Browser.Tests;

public class EditingTests
{
    private const string Figures = "[data-region=title] .byline";
    private const string Preview = "[data-preview]";

    [Theory, InlineData(Visit.Desktop), InlineData(Visit.Phone)]
    public async Task A_ride_is_cropped_by_dragging_then_undone_and_downloaded(int width)
    {
        await using var visit = await Visit.Start(width);
        await visit.Upload(TestFile.Spin());
        await visit["summary[aria-label=More]"].ClickAsync();
        await visit.Link("Edit the route").ClickAsync();
        await visit[".editor [data-stage=ready]"].WaitForAsync();

        await visit.DragOverChart(0.2f, 0.8f);
        await Expect(visit[Preview]).ToContainTextAsync(new Regex(@"1\.(19|20|21) km"));
        await visit.Button("Keep this stretch").ClickAsync();
        await Expect(visit[Figures]).ToContainTextAsync(new Regex(@"1\.(19|20|21) km"));
        await visit.Button("Undo").ClickAsync();
        await Expect(visit[Figures]).ToContainTextAsync("2.00 km");
        await Expect(visit["[data-toast]"]).ToContainTextAsync("Undone");

        await visit.Link("Done").ClickAsync();
        await visit["summary:has-text('Download')"].ClickAsync();
        var download = await visit.Page.RunAndWaitForDownloadAsync(() => visit["a[href$='export.gpx']"].ClickAsync());
        using var gpx = new StreamReader(await download.CreateReadStreamAsync());
        Assert.Equal(251, (await gpx.ReadToEndAsync(TestContext.Current.CancellationToken)).Split("<trkpt").Length - 1);
    }

    [Theory, InlineData(Visit.Desktop, false), InlineData(Visit.Phone, true)]
    public async Task No_tool_has_an_accessibility_finding(int width, bool dark)
    {
        await using var visit = await Visit.Start(width, dark: dark);
        await visit.Upload(TestFile.Spin(day: 1));
        await Edit(visit, "reverse");
        await visit.Button("Reverse the direction").ClickAsync();
        await Expect(visit["[data-toast]"]).ToHaveTextAsync("Reversed.");
        foreach (var tool in new[] { "Reverse", "Crop", "Cut out", "Split", "Merge", "Laps", "Point", "Times" })
        {
            await visit.Link(tool).ClickAsync();
            await visit.AssertAccessible();
        }
    }

    [Fact]
    public async Task A_ride_is_split_with_the_keyboard_and_merged_again()
    {
        await using var visit = await Visit.Start();
        await Edit(visit, "split");
        await visit["[data-plot]"].First.PressAsync("PageUp");
        await visit["[data-plot]"].First.PressAsync("Enter");
        await Expect(visit[Preview]).ToContainTextAsync(new Regex(@"200 m.*Second part.*1\.80 km", RegexOptions.Singleline));
        await visit.Button("Split here").PressAsync("Enter");
        await Expect(visit["[data-toast]"]).ToHaveTextAsync("Split in two.");

        await visit.Link("Merge").ClickAsync();
        await visit.Page.GetByLabel("Test ride (part 2)").CheckAsync();
        await Expect(visit[Preview]).ToContainTextAsync("2.00 km");
        await visit.Button("Merge into this ride").ClickAsync();
        await Expect(visit[Figures]).ToContainTextAsync("2.00 km");
    }

    [Fact]
    public async Task A_point_is_dragged_on_the_map_and_then_deleted()
    {
        await using var visit = await Visit.Start();
        await Edit(visit, "point");
        await visit["[name=atIndex]"].FillAsync("125");
        await Expect(visit.Page.GetByLabel("Height (m)")).ToHaveValueAsync("425");
        var marker = (await visit[".editor-marker"].BoundingBoxAsync())!;
        await visit[".editor-marker"].HoverAsync();
        await visit.Page.Mouse.DownAsync();
        await visit.Page.Mouse.MoveAsync(marker.X + 60, marker.Y + 13, new() { Steps = 4 });
        await visit.Page.Mouse.UpAsync();
        await visit.Button("Save the point").ClickAsync();
        await Expect(visit["[data-toast]"]).ToHaveTextAsync("Corrected a point.");
        await Expect(visit[Figures]).Not.ToContainTextAsync("2.00 km");

        await visit["[name=atIndex]"].FillAsync("125");
        await visit.Button("Delete the point").ClickAsync();
        await Expect(visit[Figures]).ToContainTextAsync("2.00 km");
    }

    [Fact]
    public async Task The_start_is_typed_in_the_time_of_the_place()
    {
        await using var visit = await Visit.Start();
        await Edit(visit, "times");
        await Expect(visit["[type=datetime-local]"]).ToHaveValueAsync("2024-06-01T10:00");
        await visit["[type=datetime-local]"].FillAsync("2024-12-24T09:30");
        await Expect(visit[$"{Preview} time"]).ToHaveAttributeAsync("datetime", "2024-12-24T08:30:00Z");
    }

    [Fact]
    public async Task A_refusal_and_a_conflict_are_explained()
    {
        await using var visit = await Visit.Start();
        visit.ExpectsFailedRequests = true;
        await Edit(visit, "crop");
        await visit["[data-tool=crop] [data-field=fromMeters]"].FillAsync("5");
        await Expect(visit[Preview]).ToContainTextAsync("leave nothing");

        var tab = await visit.Page.Context.NewPageAsync();
        await tab.GotoAsync(visit.Page.Url.Split('?')[0] + "?tool=reverse");
        await tab.GetByRole(AriaRole.Button, new() { Name = "Reverse the direction" }).ClickAsync();
        await Expect(tab.Locator(".editor-history")).ToBeVisibleAsync();
        await visit["[data-tool=crop] [data-field=fromMeters]"].FillAsync("1");
        await visit.Button("Keep this stretch").ClickAsync();
        await Expect(visit[Preview]).ToContainTextAsync("changed since you loaded it");
    }

    private static async Task Edit(Visit visit, string tool) =>
        await visit.Open($"/a/{await visit.Upload(TestFile.Spin())}/edit?tool={tool}");
}
