using System.Globalization;

namespace RouteViewer.Web.Shared;

/// <summary>
/// A language of the pages. The current one is the UI culture, which a request sets. The formatting culture always stays invariant, so
/// that no address, JSON value or SVG coordinate can change with the language.
/// </summary>
internal sealed class Language
{
    private static readonly Dictionary<string, Language> ByCode;

    private readonly Lazy<Catalog> catalog;

    static Language()
    {
        English = new Language("en", "English", () => Catalog.English);
        All = [English, .. Catalog.Names().Select(named => new Language(named.Key, named.Value, () => Catalog.Load(named.Key)))];
        ByCode = All.ToDictionary(language => language.Code, StringComparer.OrdinalIgnoreCase);
    }

    private Language(string code, string name, Func<Catalog> load) =>
        (Code, Name, Culture, catalog) = (code, Text.Capitalised(name), CultureInfo.GetCultureInfo(code), new(load));

    public static Language English { get; }

    public static IReadOnlyList<Language> All { get; }

    /// <summary>English outside a request.</summary>
    public static Language Current => ByCode.GetValueOrDefault(CultureInfo.CurrentUICulture.Name, English);

    /// <summary>Such as <c>de</c> or <c>pt-BR</c>.</summary>
    public string Code { get; }

    /// <summary>What the language calls itself. Empty for the pseudo-language, which is not offered.</summary>
    public string Name { get; }

    public CultureInfo Culture { get; }

    public Catalog Catalog => catalog.Value;

    /// <summary>The language for a tag such as <c>de-CH</c>: that very one, else the one without the region; null for neither.</summary>
    public static Language? Named(string? tag) =>
        tag is null ? null : ByCode.GetValueOrDefault(tag) ?? ByCode.GetValueOrDefault(tag.Split('-', '_')[0]);

    /// <summary>Makes this the current language until the result is disposed of.</summary>
    public IDisposable Use()
    {
        var scope = new Scope(CultureInfo.CurrentUICulture);
        CultureInfo.CurrentUICulture = Culture;
        return scope;
    }

    private sealed class Scope(CultureInfo before) : IDisposable
    {
        public void Dispose() => CultureInfo.CurrentUICulture = before;
    }
}
