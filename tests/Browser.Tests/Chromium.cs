namespace RouteViewer.Browser.Tests;

/// <summary>One browser for the whole run: the one that CHROMIUM names, else one on the PATH, else Playwright's own.</summary>
internal static class Chromium
{
    private static readonly string[] Names =
    [
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
    ];

    private static readonly Lazy<Task<IBrowser>> Launched = new(async () =>
    {
        SetDefaultExpectTimeout(15_000);
        var playwright = await Playwright.CreateAsync();
        return await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? Programs.OnPath(Names),
                Args = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"],
            }
        );
    });

    public static Task<IBrowser> Browser => Launched.Value;
}
