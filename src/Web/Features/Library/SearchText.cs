using AnyAscii;

namespace RouteViewer.Web.Features.Library;

/// <summary>Spells text one way whatever its case, accents and script, so that any database can match it byte for byte.</summary>
internal static class SearchText
{
    public static string Fold(string text) => string.Join(' ', Words(text));

    public static string[] Words(string text) =>
        string.Concat(text.Transliterate().Select(letter => char.IsControl(letter) ? ' ' : char.ToLowerInvariant(letter)))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A tag's search key. Line breaks surround it, so that it does not match inside a longer tag.</summary>
    public static string TagKey(string tag) => $"\n{Fold(tag.Trim().TrimStart('#'))}\n";
}
