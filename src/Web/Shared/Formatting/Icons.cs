using System.Collections.Frozen;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Shared;

/// <summary>The Lucide icons that the build embeds, as inline SVG that takes the text's colour.</summary>
internal static partial class Icons
{
    private const string Prefix = "icons/";

    private static readonly FrozenDictionary<string, string> Markup = typeof(Icons)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
        .ToFrozenDictionary(name => name[Prefix.Length..], Load);

    public static IReadOnlyList<string> Names => Markup.Keys;

    public static string Svg(string name) => Markup[name];

    public static HtmlString Html(string name) => new(Markup[name]);

    public static string OfSport(string sport) =>
        sport == Sports.Ride ? "bike"
        : Sports.IsOnFoot(sport) ? "footprints"
        : sport == Sports.Swim ? "waves"
        : "activity";

    private static string Load(string resource)
    {
        using var reader = new StreamReader(typeof(Icons).Assembly.GetManifestResourceStream(resource)!);
        var shapes = Shapes().Match(reader.ReadToEnd()).Groups[1].Value.ReplaceLineEndings("").Replace("  ", "");
        return $"""<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">{shapes}</svg>""";
    }

    [GeneratedRegex("<svg[^>]*>(.*)</svg>", RegexOptions.Singleline)]
    private static partial Regex Shapes();
}
