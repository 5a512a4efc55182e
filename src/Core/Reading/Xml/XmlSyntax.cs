using System.Globalization;
using System.Net;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>How XML spells names, blank space and references.</summary>
internal static class XmlSyntax
{
    /// <summary>Longer than any entity of HTML 4 and any sensible character reference.</summary>
    private const int MaxReferenceChars = 12;

    public static bool StartsName(char c) => char.IsAsciiLetter(c) || c == '_' || (c >= 'À' && char.IsLetter(c));

    /// <summary>The character at an index; past the end of the text, one that XML never has.</summary>
    public static char At(ReadOnlySpan<char> text, int at) => at < text.Length ? text[at] : '\0';

    /// <summary>The index at which a name ends. Letters sort after all markup, so the first comparison mostly decides.</summary>
    public static int AfterName(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length && text[at] is > '>' or (>= '0' and <= '9') or ':' or '-' or '.')
        {
            at++;
        }

        return at;
    }

    /// <summary>The index at which blank space ends.</summary>
    public static int AfterBlank(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length && text[at] <= ' ')
        {
            at++;
        }

        return at;
    }

    public static ReadOnlySpan<char> WithoutPrefix(ReadOnlySpan<char> name) => name[(name.LastIndexOf(':') + 1)..];

    /// <summary>The length and meaning of the XML or HTML reference that starts a text. A bare ampersand means itself.</summary>
    public static (int Length, string Text) ReadReference(ReadOnlySpan<char> text)
    {
        var reference = text[..(text[..Math.Min(text.Length, MaxReferenceChars)].IndexOf(';') + 1)];
        var meant = reference switch
        {
            ['&', '#', 'x' or 'X', .. var hex, ';'] => Character(hex, NumberStyles.AllowHexSpecifier),
            ['&', '#', .. var digits, ';'] => Character(digits, NumberStyles.None),
            ['&', _, .., ';'] when WebUtility.HtmlDecode(reference.ToString()) is { Length: 1 } named => named,
            _ => null,
        };
        return meant is null ? (1, "&") : (reference.Length, meant);
    }

    /// <summary>Half of a surrogate pair is let through, since some programs write an emoji as two references.</summary>
    private static string? Character(ReadOnlySpan<char> digits, NumberStyles style) =>
        !uint.TryParse(digits, style, CultureInfo.InvariantCulture, out var code) || code > 0x10FFFF ? null
        : code <= char.MaxValue ? ((char)code).ToString()
        : char.ConvertFromUtf32((int)code);
}
