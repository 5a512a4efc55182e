using RouteViewer.Core.Analysis;
using RouteViewer.Core.Reading;

namespace RouteViewer.Web.Hosting;

/// <summary>The <c>RouteViewer</c> section of the configuration. docs/hosting.md describes each key.</summary>
internal sealed class Settings
{
    public const string Section = "RouteViewer";

    public string DataDirectory { get; set; } = "data";
    public string PostgresConnection { get; set; } = "";
    public string PublicUrl { get; set; } = "";
    public string PathBase { get; set; } = "";
    public string[] TrustedProxies { get; set; } = [];
    public bool RequireAccount { get; set; }
    public bool AllowRegistration { get; set; } = true;
    public double PauseGapSeconds { get; set; } = 15;
    public bool WarmUp { get; set; } = true;
    public MapSettings Map { get; set; } = new();
    public ElevationSettings Elevation { get; set; } = new();
    public WaypointIconRule[] WaypointIcons { get; set; } = [];
    public UploadLimits Limits { get; set; } = new();

    /// <summary>Shares the <c>Limits</c> section with <see cref="Limits"/>.</summary>
    [ConfigurationKeyName(nameof(Limits))]
    public ReadLimits ReadLimits { get; set; } = new();

    public AnalysisOptions Analysis => new() { PauseGapSeconds = PauseGapSeconds };

    /// <exception cref="StartupException">A setting is not valid; the message names it.</exception>
    public static Settings From(IConfiguration configuration)
    {
        Settings settings;
        try
        {
            settings = configuration.GetSection(Section).Get<Settings>() ?? new();
        }
        catch (InvalidOperationException error)
        {
            throw new StartupException(error.Message);
        }

        var faults = SettingsCheck.Faults(settings).ToList();
        if (configuration[$"{Section}:{nameof(TrustedProxies)}"] is { Length: > 0 })
        {
            // The binder passes over a single value where it expects a list.
            faults.Add($"The setting {Section}:TrustedProxies must be a list. In the environment, its first entry is {Section}__TrustedProxies__0.");
        }

        return faults.Count == 0 ? settings : throw new StartupException(string.Join(Environment.NewLine, faults));
    }
}

internal sealed class UploadLimits
{
    private const long GiB = 1L << 30;

    public long MaxUploadBytes { get; set; } = 2 * GiB;
    public int MaxFilesPerUpload { get; set; } = 5000;
    public int UploadsPerMinute { get; set; } = 60;
    public int SignInsPerMinute { get; set; } = 20;
    public long MaxGuestBytes { get; set; } = 2 * GiB;
    public long MaxAllGuestsBytes { get; set; } = 20 * GiB;
}

internal sealed class MapSettings
{
    public string Name { get; set; } = "Standard";
    public string TileUrl { get; set; } = "";
    public string Attribution { get; set; } = "";
    public int MaxZoom { get; set; } = 19;

    /// <summary>Further base maps. One with an empty address is switched off.</summary>
    public Dictionary<string, BaseMap> Layers { get; set; } = [];

    public IReadOnlyList<BaseMap> BaseMaps() =>
    [
        .. Layers.Select(layer => layer.Value with { Name = layer.Value.Name is "" ? layer.Key : layer.Value.Name })
            .Prepend(new BaseMap { Name = Name, TileUrl = TileUrl, Attribution = Attribution, MaxZoom = MaxZoom })
            .Where(map => map.TileUrl != ""),
    ];
}

internal sealed record BaseMap
{
    public string Name { get; init; } = "";
    public string TileUrl { get; init; } = "";

    /// <summary>HTML, trusted because only the person who runs the instance can set it.</summary>
    public string Attribution { get; init; } = "";

    public int MaxZoom { get; init; } = 19;

    /// <summary>The tile server as a source of a content security policy; null where the address is not valid.</summary>
    public string? PolicySource()
    {
        const string Subdomain = "any-subdomain";
        if (TileUrl.StartsWith('/') && !TileUrl.StartsWith("//", StringComparison.Ordinal))
        {
            return "'self'";
        }

        return Uri.TryCreate(TileUrl.Replace("{s}", Subdomain), UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
            ? $"{url.Scheme}://{(url.Host.Contains(Subdomain) ? "*" + url.Authority[Math.Max(0, url.Authority.IndexOf('.'))..] : url.Authority)}"
            : null;
    }
}

internal sealed class WaypointIconRule
{
    public string Icon { get; set; } = "";
    public string[] Symbols { get; set; } = [];
    public string[] Types { get; set; } = [];
    public string NamePattern { get; set; } = "";
}
