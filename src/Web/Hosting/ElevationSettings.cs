using RouteViewer.Core.Heights;

namespace RouteViewer.Web.Hosting;

/// <summary>Where heights for files without any come from. docs/library.md describes each key.</summary>
internal sealed class ElevationSettings
{
    public string Directory { get; set; } = "";
    public string DownloadUrl { get; set; } = "";
    public string Attribution { get; set; } = "Terrain data";
    public double TimeoutSeconds { get; set; } = 30;

    /// <summary>The largest tile is just under 25 MiB unpacked.</summary>
    public long MaxDownloadBytes { get; set; } = 32 << 20;

    public long MaxDirectoryBytes { get; set; } = 10L << 30;

    public string UrlOf(TileName tile) => DownloadUrl.Replace("{tile}", tile.ToString()).Replace("{lat}", tile.Latitude).Replace("{lon}", tile.Longitude);

    public IEnumerable<(string Key, bool Holds, string Demand)> Rules() =>
    [
        ("Elevation:DownloadUrl", DownloadUrl is "" || IsTemplate(), "must be empty or an http or https address with {tile}, or {lat} and {lon}, in it"),
        ("Elevation:TimeoutSeconds", TimeoutSeconds is > 0 and <= 3600, "must be more than 0 and at most 3600"),
        ("Elevation:MaxDownloadBytes", MaxDownloadBytes is > 0 and <= 1 << 30, "must be more than 0 and at most 1 GiB"),
        ("Elevation:MaxDirectoryBytes", MaxDirectoryBytes > 0, "must be more than 0"),
    ];

    private bool IsTemplate() =>
        UrlOf(new(0, 0)) is var first && first != UrlOf(new(1, 0)) && first != UrlOf(new(0, 1)) && !first.Contains('{')
        && Uri.TryCreate(first, UriKind.Absolute, out var url) && url.Scheme is "http" or "https";
}
