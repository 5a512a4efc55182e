using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using SkiaSharp;

namespace RouteViewer.Browser.Tests;

/// <summary>Maps that are drawn from <see cref="TestMap"/>. A breach of the content security policy fails any <see cref="Visit"/>.</summary>
public class MapFileTests
{
    private const string Drawn = ".map:not(.drawing) canvas";
    private const string RasterTile = ".leaflet-tile-loaded[src*='/plain/']";

    /// <summary>Keeps the page's Leaflet map where a test can reach it.</summary>
    private const string KeepMap = """
        Object.defineProperty(window, "L", {
          configurable: true,
          set(value) {
            Object.defineProperty(window, "L", { value });
            value.Map.addInitHook(function () { window.keptMap = this; });
          },
        });
        """;

    /// <summary>What MapLibre has drawn: the text of each label, and the layer of anything else.</summary>
    private const string Rendered = """
        () => {
          let gl;
          keptMap.eachLayer((layer) => (gl ??= layer.getMaplibreMap?.()));
          return gl.queryRenderedFeatures().map(({ layer }) => String(layer.layout?.["text-field"] ?? layer.id));
        }
        """;

    private static readonly Lazy<Task<TestSite>> Site = TestSite.UntilExit(() =>
        TestSite.Start($"Map:File={TestMap.Path}", "PathBase=/rides")
    );

    private static TestRide Inside => TestRide.From().North(2000);

    /// <summary>Its last 200 m lie 40 km further north, beyond the file.</summary>
    private static TestRide Leaving => Inside.Jump(kilometers: 40).North(200);

    [Fact]
    public async Task A_new_users_planner_opens_on_the_files_region_and_can_leave_it_and_come_back()
    {
        await using var visit = await Visit.Start(site: await Site.Value);
        await Watch(visit);
        await visit.Page.GotoAsync("/rides/plan");
        await visit[Drawn].WaitForAsync();

        var view = await visit.Page.EvaluateAsync<double[]>("[keptMap.getBounds().getSouth(), keptMap.getBounds().getNorth()]");
        Assert.InRange(TestMap.Bounds.South - view[0], 0, 0.1);
        Assert.InRange(view[1] - TestMap.Bounds.North, 0, 0.1);

        await visit["#map"].ClickAsync();
        await visit["#map"]
            .ClickAsync(
                new()
                {
                    Position = new() { X = 400, Y = 200 },
                }
            );
        await visit[".route-line"].WaitForAsync();

        await visit.Page.EvaluateAsync("void keptMap.fire('click', { latlng: L.latLng(48, 8), originalEvent: {} })");
        await Expect(visit[RasterTile].First).ToBeVisibleAsync();
        await visit.Button("Undo").ClickAsync();
        await Expect(visit[RasterTile]).ToHaveCountAsync(0);
        await visit[Drawn].WaitForAsync();

        await visit.Button("Start again").ClickAsync();
        await visit.Page.GetByLabel("Find a town").FillAsync("Girona");
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit.Button("Girona Spain").ClickAsync();
        await Expect(visit[RasterTile].First).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_ride_lies_on_the_file_in_the_readers_language_and_colour_scheme_and_no_one_else_is_asked()
    {
        var site = await Site.Value;
        await using var visit = await Visit.Start(site: site, locale: "de-DE");
        var asked = await Watch(visit);
        await visit.Open(await Add(site, Inside));
        await visit[Drawn].WaitForAsync();

        Assert.Superset(
            new HashSet<string> { "Seeufer", "cycleway", "path" },
            (await visit.Page.EvaluateAsync<string[]>(Rendered)).ToHashSet()
        );
        await Expect(visit[".leaflet-control-attribution"]).ToHaveTextAsync("Protomaps | © OpenStreetMap");
        Assert.True(await ShowsLakeAndWood(visit, dark: false));
        await visit.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Eventually.Holds(() => ShowsLakeAndWood(visit, dark: true));
        await visit.AssertAccessible();

        Assert.All(asked, url => Assert.StartsWith($"{site.Url}/rides/", url));
        Assert.DoesNotContain(asked, url => url.Contains("/overview/"));
        using var stranger = site.Rider();
        foreach (var script in new[] { "/map-file.", "/vector-layer.", "/worker." })
        {
            var answer = await stranger.Get(new Uri(asked.First(url => url.Contains(script))).AbsolutePath);
            Assert.Contains("immutable", answer.Header("Cache-Control"));
        }

        await visit["canvas"].EvaluateAsync("canvas => canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext()");
        await Expect(visit[RasterTile].First).ToBeVisibleAsync();
        await Expect(visit["canvas"]).ToHaveCountAsync(0);
    }

    [
        Theory,
        InlineData("WebGL"),
        InlineData("/map-file."),
        InlineData("/vector-layer."),
        InlineData("/worker."),
        InlineData("/map.pmtiles")
    ]
    public async Task A_browser_that_lacks_a_part_gets_the_raster_map(string part)
    {
        var site = await Site.Value;
        await using var visit = await Visit.Start(site: site);
        visit.ExpectsFailedRequests = true;
        await (
            part == "WebGL"
                ? visit.Page.AddInitScriptAsync("HTMLCanvasElement.prototype.getContext = () => null")
                : (Task)visit.Page.Context.RouteAsync(new Regex(Regex.Escape(part)), route => route.AbortAsync())
        );
        await visit.Open(await Add(site, Inside));

        await Expect(visit[RasterTile].First).ToBeVisibleAsync();
        await Expect(visit.Page.GetByLabel("Standard")).ToBeCheckedAsync();
    }

    [Fact]
    public async Task A_ride_that_leaves_the_file_gets_the_raster_map_unless_that_part_is_hidden_from_the_viewer()
    {
        var site = await Site.Value;
        using var owner = site.Rider();
        var id = await owner.Add(TestFile.Gpx(Leaving));
        await using var visit = await Visit.Start(site: site);
        var asked = await Watch(visit);
        await visit.Open($"/rides/a/{id}");
        await Expect(visit[RasterTile].First).ToBeVisibleAsync();
        Assert.DoesNotContain(asked, url => url.Contains("/vector-layer.") || url.Contains("/overview/"));

        (await owner.Patch(id, new { hideEndsMeters = 400 })).Expect(200);
        await visit.Open($"/rides/a/{id}");
        await visit[Drawn].WaitForAsync();

        // The reader's own choice holds on the next page, unless an embed names a map.
        await visit["summary[aria-label=Layers]"].ClickAsync();
        await visit.Page.GetByLabel("CyclOSM").CheckAsync();
        await visit.Open($"/rides/a/{id}/embed");
        await Expect(visit[".leaflet-tile-loaded[src*='/terrain/']"].First).ToBeVisibleAsync();
        await visit.Open($"/rides/a/{id}/embed?map=stand");
        await Expect(visit[RasterTile].First).ToBeVisibleAsync();

        // It can be taken back on a map of several rides too.
        await visit.Open($"/rides/compare?ids={id}");
        await visit["summary[aria-label=Layers]"].ClickAsync();
        await Expect(visit.Page.GetByLabel("CyclOSM")).ToBeCheckedAsync();
        await visit["[name=base-map]"].First.CheckAsync();
        await visit[Drawn].WaitForAsync();
    }

    [Fact]
    public async Task The_librarys_map_uses_the_file_while_any_of_it_is_in_view_and_here_the_overview_elsewhere()
    {
        await using var site = await TestSite.Start($"Map:File={TestMap.Path}", "Map:TileUrl=", "Map:Layers:CyclOSM:TileUrl=");
        await using var visit = await Visit.Start(site: site);
        var asked = await Watch(visit);
        var overview = visit[".leaflet-tile-loaded[src*='/map/overview/']"];
        await visit.Upload(TestFile.Gpx(TestRide.From(39.6, 2.9, start: TestRide.Start.AddDays(1)).North(2000)));
        await Expect(overview.First).ToBeVisibleAsync();

        // With no raster map, part of a ride on the file is better than none.
        await visit.Upload(TestFile.Gpx(Leaving));
        await Expect(visit["canvas"]).ToBeVisibleAsync();

        await visit.Page.GotoAsync("/library");
        await Expect(visit[".library-line"]).ToHaveCountAsync(2);
        await visit[Drawn].WaitForAsync();
        await visit.Page.EvaluateAsync("void keptMap.setView([39.6, 2.9], 12, { animate: false })");
        await Expect(overview.First).ToBeVisibleAsync();
        await Expect(visit["canvas"]).ToHaveCountAsync(0);
        await visit.Page.EvaluateAsync("void keptMap.setView([47, 8], 12, { animate: false })");
        await visit[Drawn].WaitForAsync();
        Assert.Contains("Lakeside", await visit.Page.EvaluateAsync<string[]>(Rendered));
        Assert.All(asked, url => Assert.StartsWith($"{site.Url}/", url));
    }

    private static async Task<string> Add(TestSite site, TestRide ride)
    {
        using var owner = site.Rider();
        return $"/rides/a/{await owner.Add(TestFile.Gpx(ride))}";
    }

    private static async Task<ConcurrentQueue<string>> Watch(Visit visit)
    {
        ConcurrentQueue<string> asked = [];
        visit.Page.Context.Request += (_, request) => asked.Enqueue(request.Url);
        await visit.Page.AddInitScriptAsync(KeepMap);
        return asked;
    }

    /// <summary>Looks at the screen just inside the shores that face the ride, so that a map which is out of place fails too.</summary>
    private static async Task<bool> ShowsLakeAndWood(Visit visit, bool dark)
    {
        using var screen = SKBitmap.Decode(await visit[".map"].ScreenshotAsync());
        async Task<(float Hue, float Lightness)> ColorAt(double longitude)
        {
            var at = await visit.Page.EvaluateAsync<int[]>(
                "longitude => Object.values(keptMap.latLngToContainerPoint([47.008, longitude]).round())",
                longitude
            );
            screen.GetPixel(at[0], at[1]).ToHsl(out var hue, out _, out var lightness);
            return (hue, lightness);
        }

        var (lake, wood) = (await ColorAt(TestMap.Lake.East - 0.001), await ColorAt(TestMap.Wood.West + 0.001));
        return lake.Hue is > 195 and < 215
            && wood.Hue is > 90 and < 160
            && (dark ? Math.Max(lake.Lightness, wood.Lightness) < 30 : Math.Min(lake.Lightness, wood.Lightness) > 70);
    }
}
