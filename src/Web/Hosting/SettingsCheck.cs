using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using RouteViewer.Web.Display;

namespace RouteViewer.Web.Hosting;

internal static class SettingsCheck
{
    /// <summary>One sentence for each bad setting, naming its key.</summary>
    public static IEnumerable<string> Faults(Settings settings) =>
        Rules(settings).Concat(settings.Elevation.Rules()).Where(rule => !rule.Holds).Select(rule => $"The setting {Settings.Section}:{rule.Key} {rule.Demand}.");

    private static IEnumerable<(string Key, bool Holds, string Demand)> Rules(Settings settings)
    {
        yield return ("DataDirectory", !string.IsNullOrWhiteSpace(settings.DataDirectory), "must name a folder");
        yield return ("PostgresConnection", Data.PostgresEngine.IsConnection(settings.PostgresConnection), "must be empty or like Host=localhost;Database=routeviewer;Username=routeviewer;Password=…");
        yield return ("PublicUrl", settings.PublicUrl is "" || IsWebAddress(settings.PublicUrl), "must be empty or an address such as https://rides.example.org");
        yield return ("PathBase", settings.PathBase is "" or ['/', ..], "must be empty or start with a slash");
        yield return ("PauseGapSeconds", settings.PauseGapSeconds is >= 1 and <= 3600, "must be from 1 to 3600");
        foreach (var (i, proxy) in settings.TrustedProxies.Index())
        {
            yield return ($"TrustedProxies:{i}", IPAddress.TryParse(proxy, out _) || IPNetwork.TryParse(proxy, out _), "must be an IP address or a network such as 10.0.0.0/8");
        }

        const string TileDemand = "must be an http or https address with {z}, {x} and {y} in it";
        yield return ("Map:TileUrl", IsTileUrl(settings.Map.TileUrl), TileDemand);
        foreach (var (key, layer) in settings.Map.Layers)
        {
            yield return ($"Map:Layers:{key}:TileUrl", IsTileUrl(layer.TileUrl), TileDemand);
        }

        foreach (var (i, rule) in settings.WaypointIcons.Index())
        {
            yield return ($"WaypointIcons:{i}:Icon", Icons.Names.Contains(rule.Icon), $"must be one of {string.Join(", ", Icons.Names.Order())}");
            yield return ($"WaypointIcons:{i}:NamePattern", IsPattern(rule.NamePattern), "must be a regular expression");
        }

        foreach (var limits in new object[] { settings.Limits, settings.ReadLimits })
        {
            foreach (var limit in limits.GetType().GetProperties())
            {
                yield return ($"Limits:{limit.Name}", Convert.ToInt64(limit.GetValue(limits), CultureInfo.InvariantCulture) > 0, "must be more than 0");
            }
        }
    }

    private static bool IsWebAddress(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", Query: "", Fragment: "" };

    private static bool IsTileUrl(string url) =>
        url is "" || (new BaseMap { TileUrl = url }.PolicySource() is not null && url.Contains("{z}") && url.Contains("{x}") && url.Contains("y}"));

    private static bool IsPattern(string pattern)
    {
        try
        {
            _ = new Regex(pattern);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
