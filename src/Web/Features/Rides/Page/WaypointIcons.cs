using System.Text.RegularExpressions;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Features.Rides;

/// <summary>Chooses a waypoint's icon by the rules in the settings: by symbol, then by type, then by a pattern in its name.</summary>
internal sealed class WaypointIcons
{
    private const string Fallback = "map-pin";

    private readonly Dictionary<string, string> bySymbol = [];
    private readonly Dictionary<string, string> byType = [];
    private readonly List<(Regex Pattern, string Icon)> byName = [];

    public WaypointIcons(WaypointIconOptions options)
    {
        foreach (var rule in options.WaypointIcons)
        {
            Array.ForEach(rule.Symbols, symbol => bySymbol.TryAdd(Key(symbol), rule.Icon));
            Array.ForEach(rule.Types, type => byType.TryAdd(Key(type), rule.Icon));
            if (rule.NamePattern != "")
            {
                byName.Add((new Regex(rule.NamePattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant), rule.Icon));
            }
        }
    }

    /// <summary>Programs mix up symbols and types, so each is also looked for among the other.</summary>
    public string Of(Waypoint waypoint) =>
        Look(Key(waypoint.Symbol), bySymbol, byType)
        ?? Look(Key(waypoint.Type), byType, bySymbol)
        ?? byName.Find(rule => rule.Pattern.IsMatch(waypoint.Name ?? "")).Icon
        ?? Fallback;

    private static string? Look(string key, Dictionary<string, string> first, Dictionary<string, string> second) =>
        first.GetValueOrDefault(key) ?? second.GetValueOrDefault(key);

    /// <summary>"Drinking Water" and "drinking_water" are the same symbol.</summary>
    private static string Key(string? text) => string.Concat((text ?? "").Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
