namespace RouteViewer.Web.Shared;

/// <summary>How the site is reached from outside.</summary>
internal sealed class SiteOptions
{
    public string PublicUrl { get; set; } = "";
    public string PathBase { get; set; } = "";
    public string[] TrustedProxies { get; set; } = [];

    public static void AddTo(IServiceCollection services) =>
        services
            .AddSettings<SiteOptions>()
            .Require(
                nameof(PublicUrl),
                site => site.PublicUrl is "" || IsWebAddress(site.PublicUrl),
                "must be empty or an address such as https://rides.example.org"
            )
            .Require(nameof(PathBase), site => site.PathBase is "" or ['/', ..], "must be empty or start with a slash")
            .Forbid(
                site =>
                    site.TrustedProxies.Index()
                        .Where(proxy => !IsAddressOrNetwork(proxy.Item))
                        .Select(proxy => $"TrustedProxies:{proxy.Index}"),
                "must be an IP address or a network such as 10.0.0.0/8"
            )
            // The binder passes over a single value where it expects a list.
            .Validate<IConfiguration>(
                (_, configuration) => string.IsNullOrEmpty(configuration[$"{Settings.Section}:TrustedProxies"]),
                Settings.Failure(
                    nameof(TrustedProxies),
                    $"must be a list. In the environment, its first entry is {Settings.Section}__TrustedProxies__0"
                )
            );

    private static bool IsWebAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", Query: "", Fragment: "" };

    private static bool IsAddressOrNetwork(string text) =>
        System.Net.IPAddress.TryParse(text, out _) || System.Net.IPNetwork.TryParse(text, out _);
}
