using System.Collections.Concurrent;
using Deque.AxeCore.Commons;

namespace RouteViewer.Browser.Tests;

/// <summary>A fresh browser profile with one page. When it ends, it fails the test if the page logged an error.</summary>
internal sealed class Visit : IAsyncDisposable
{
    public const int Desktop = 1280;
    public const int Phone = 390;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    private readonly ConcurrentQueue<string> errors = [];

    private Visit(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => errors.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (
                message.Type == "error"
                && !(ExpectsFailedRequests && message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal))
            )
            {
                errors.Enqueue($"{message.Text} at {message.Location}");
            }
        };
    }

    public IPage Page { get; }

    /// <summary>Set by a test in which the server refuses something, or cannot be reached.</summary>
    public bool ExpectsFailedRequests { get; set; }

    public ILocator this[string selector] => Page.Locator(selector);

    /// <param name="site">The shared site unless given.</param>
    public static async Task<Visit> Start(
        int width = Desktop,
        TestSite? site = null,
        bool dark = false,
        bool script = true,
        string locale = "en-GB"
    )
    {
        var context = await (await Chromium.Browser).NewContextAsync(
            new()
            {
                BaseURL = (site ?? await TestSite.Shared).Url,
                ViewportSize = new() { Width = width, Height = width == Phone ? 844 : 800 },
                HasTouch = width == Phone,
                ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light,
                JavaScriptEnabled = script,
                Locale = locale,
                TimezoneId = "America/New_York",
                ReducedMotion = ReducedMotion.Reduce,
                Permissions = ["clipboard-read", "clipboard-write"],
            }
        );
        return new Visit(await context.NewPageAsync());
    }

    public static FilePayload PayloadOf(TestFile file) =>
        new()
        {
            Name = file.Name,
            MimeType = file.Name.EndsWith(".jpeg", StringComparison.Ordinal) ? "image/jpeg" : "application/octet-stream",
            Buffer = file.Bytes,
        };

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    /// <summary>Chooses files on the start page.</summary>
    public async Task Choose(params TestFile[] files)
    {
        await Page.GotoAsync("/");
        await this["[data-upload] input[type=file]"].SetInputFilesAsync(files.Select(PayloadOf));
    }

    /// <summary>Drops files on the page that is open.</summary>
    public Task Drop(params TestFile[] files) =>
        Page.EvaluateAsync(
            """
            (files) => {
              const dataTransfer = new DataTransfer();
              for (const [name, type, data] of files)
                dataTransfer.items.add(new File([Uint8Array.from(atob(data), (c) => c.charCodeAt(0))], name, { type }));
              dispatchEvent(new DragEvent("drop", { dataTransfer }));
            }
            """,
            files.Select(file => new[] { file.Name, PayloadOf(file).MimeType, Convert.ToBase64String(file.Bytes) }).ToArray()
        );

    /// <summary>Uploads one activity, waits for its page, and gives its id.</summary>
    public async Task<string> Upload(TestFile file)
    {
        await Choose(file);
        await Ready();
        return new Uri(Page.Url).Segments[^1];
    }

    /// <summary>Opens a page that has a map or charts, and waits until they respond.</summary>
    public async Task Open(string url)
    {
        await Page.GotoAsync(url);
        await Ready();
    }

    public Task Ready() => this["[data-stage=ready]"].WaitForAsync(new() { State = WaitForSelectorState.Attached });

    /// <summary>On a phone, most of the map's controls wait for this.</summary>
    public Task TouchMap() => this[".leaflet-container"].First.FocusAsync();

    /// <summary>Drags the mouse over the first chart, between two shares of its width.</summary>
    public async Task DragOverChart(float from, float to)
    {
        await this["[data-plot]"].First.ScrollIntoViewIfNeededAsync();
        var box = (await this["[data-plot]"].First.BoundingBoxAsync())!;
        await Page.Mouse.MoveAsync(box.X + (box.Width * from), box.Y + (box.Height / 2));
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(box.X + (box.Width * to), box.Y + (box.Height / 2), new() { Steps = 4 });
        await Page.Mouse.UpAsync();
    }

    /// <summary>Fails on any finding of axe, on anything hidden that can be seen, and on a page that scrolls sideways.</summary>
    public async Task AssertAccessible()
    {
        // Deque's package for Playwright would look into frames too, but it is slow: it opens another page for every check.
        Assert.Single(Page.Frames);
        if (!await Page.EvaluateAsync<bool>("'axe' in window"))
        {
            await Page.EvaluateAsync(Axe);
        }

        var found = await Page.EvaluateAsync<string[]>(
            """
            async () => (await axe.run({ resultTypes: ["violations"] })).violations
              .flatMap((rule) => rule.nodes.map((node) => `${rule.id}: ${node.html}`))
            """
        );
        Assert.True(found.Length == 0, string.Join('\n', found));
        await Expect(this["[hidden]"].Filter(new() { Visible = true })).ToHaveCountAsync(0);
        Assert.Equal(0, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth"));
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.True(errors.IsEmpty, string.Join('\n', errors));
    }
}
