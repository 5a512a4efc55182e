using System.Globalization;
using System.Net;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>How XML spells names, attributes and references. Each method looks at the start of a text.</summary>
internal static class XmlSyntax
{
    /// <summary>Longer than any entity of HTML 4 and any sensible character reference.</summary>
    private const int MaxReferenceChars = 12;

    public static bool StartsName(char c) => char.IsAsciiLetter(c) || c == '_' || (c > '\x7F' && char.IsLetter(c));

    /// <summary>All letters sort after the characters of markup, so the first comparison mostly decides.</summary>
    public static int NameLength(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] <= '>' && text[i] is not ((>= '0' and <= '9') or ':' or '-' or '.'))
            {
                return i;
            }
        }

        return text.Length;
    }

    public static int BlankLength(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] > ' ')
            {
                return i;
            }
        }

        return text.Length;
    }

    /// <summary>Reads the attributes that follow a tag's name.</summary>
    /// <param name="length">Up to and with the closing bracket, or else up to the first character that does not fit.</param>
    /// <returns>Whether the tag is whole and sound.</returns>
    public static bool ReadRestOfTag(ReadOnlySpan<char> text, out int length)
    {
        var rest = text;
        ReadOnlySpan<char> nameWithoutValue;
        while (ReadAttribute(ref rest, out nameWithoutValue, out _)) { }

        length = text.Length - rest.Length + (rest is ['/', ..] ? 1 : 0);
        var isSound = nameWithoutValue.IsEmpty && text[length..] is ['>', ..];
        length += isSound ? 1 : 0;
        return isSound;
    }

    /// <summary>Moves the text past one attribute. Where there is none, it moves to the first character that does not fit one.</summary>
    /// <param name="value">As written, without its quotes.</param>
    public static bool ReadAttribute(scoped ref ReadOnlySpan<char> text, out ReadOnlySpan<char> name, out ReadOnlySpan<char> value)
    {
        text = AfterBlank(text);
        name = text[..NameLength(text)];
        value = [];
        if (
            name.IsEmpty
            || (text = AfterBlank(text[name.Length..])) is not ['=', ..]
            || (text = AfterBlank(text[1..])) is not ['"' or '\'', ..]
        )
        {
            return false;
        }

        var length = text[1..].IndexOf(text[0]);
        if (length < 0)
        {
            // A value that runs on into other tags has lost its closing quote.
            text = text.IndexOf('<') is >= 0 and var tag ? text[tag..] : [];
            return false;
        }

        value = text.Slice(1, length);
        text = text[(length + 2)..];
        return true;
    }

    /// <summary>The length and meaning of a reference, which may be one of HTML's. An ampersand that starts none means itself.</summary>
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

    private static ReadOnlySpan<char> AfterBlank(ReadOnlySpan<char> text) => text[BlankLength(text)..];

    /// <summary>Half of a surrogate pair is let through, since some programs write an emoji as two references.</summary>
    private static string? Character(ReadOnlySpan<char> digits, NumberStyles style) =>
        !uint.TryParse(digits, style, CultureInfo.InvariantCulture, out var code) || code > 0x10FFFF ? null
        : code <= char.MaxValue ? ((char)code).ToString()
        : char.ConvertFromUtf32((int)code);
}
