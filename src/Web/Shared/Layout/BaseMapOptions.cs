namespace RouteViewer.Web.Shared;

/// <summary>The background maps that browsers load.</summary>
internal sealed class BaseMapOptions
{
    public string Name { get; set; } = "Standard";
    public string TileUrl { get; set; } = "";
    public string Attribution { get; set; } = "";
    public int MaxZoom { get; set; } = 19;

    /// <summary>Further base maps. One with an empty address is switched off.</summary>
    public Dictionary<string, BaseMap> Layers { get; set; } = [];

    public static void AddTo(IServiceCollection services) =>
        services
            .AddSettings<BaseMapOptions>("Map")
            .Forbid(
                map =>
                    map.Layers.Select(layer => (Key: $"Map:Layers:{layer.Key}:TileUrl", Url: layer.Value.TileUrl))
                        .Prepend((Key: "Map:TileUrl", Url: map.TileUrl))
                        .Where(setting => !IsTileUrl(setting.Url))
                        .Select(setting => setting.Key),
                "must be an http or https address with {z}, {x} and {y} in it"
            );

    public IReadOnlyList<BaseMap> BaseMaps() =>
        [
            .. Layers
                .Select(layer => layer.Value with { Name = layer.Value.Name is "" ? layer.Key : layer.Value.Name })
                .Prepend(
                    new BaseMap
                    {
                        Name = Name,
                        TileUrl = TileUrl,
                        Attribution = Attribution,
                        MaxZoom = MaxZoom,
                    }
                )
                .Where(map => map.TileUrl != ""),
        ];

    private static bool IsTileUrl(string url) =>
        url is ""
        || (new BaseMap { TileUrl = url }.PolicySource() is not null && url.Contains("{z}") && url.Contains("{x}") && url.Contains("y}"));
}

internal sealed record BaseMap
{
    public string Name { get; init; } = "";
    public string TileUrl { get; init; } = "";

    /// <summary>HTML, trusted because only the person who runs the instance can set it.</summary>
    public string Attribution { get; init; } = "";

    public int MaxZoom { get; init; } = 19;

    /// <summary>The name for a page. Those of the maps that come with the app are translated.</summary>
    public string Label() =>
        Name switch
        {
            "Standard" => Tr("Standard", "base map"),
            "CyclOSM (terrain)" => Tr("CyclOSM (terrain)"),
            _ => Name,
        };

    /// <summary>The tile server as a source of a content security policy; null where the address is not valid.</summary>
    public string? PolicySource()
    {
        const string Subdomain = "any-subdomain";
        if (TileUrl.StartsWith('/') && !TileUrl.StartsWith("//", StringComparison.Ordinal))
        {
            return "'self'";
        }

        return Uri.TryCreate(TileUrl.Replace("{s}", Subdomain), UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
            ? $"{url.Scheme}://"
                + (url.Host.Contains(Subdomain) ? "*" + url.Authority[Math.Max(0, url.Authority.IndexOf('.'))..] : url.Authority)
            : null;
    }
}
