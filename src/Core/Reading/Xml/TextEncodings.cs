using System.Text;
using System.Text.RegularExpressions;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>Works out a text's encoding from its first bytes.</summary>
internal static partial class TextEncodings
{
    /// <summary>Enough bytes to see which of every four are zero.</summary>
    private const int PatternBytes = 256;

    private static readonly Encoding BigEndianUtf32 = new UTF32Encoding(bigEndian: true, byteOrderMark: false);

    /// <summary>What stray bytes most often are, and what text labelled Latin-1 really is.</summary>
    public static Encoding Western { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>UTF-16 or UTF-32, told by a byte-order mark or by the zeros around ASCII; null for an encoding of bytes.</summary>
    public static Encoding? Wide(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => BigEndianUtf32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => (MostlyZero(head, 0), MostlyZero(head, 1), MostlyZero(head, 2), MostlyZero(head, 3)) switch
            {
                (false, true, true, true) => Encoding.UTF32,
                (true, true, true, false) => BigEndianUtf32,
                (false, true, false, true) => Encoding.Unicode,
                (true, false, true, false) => Encoding.BigEndianUnicode,
                _ => null,
            },
        };

    /// <summary>The code page that an XML declaration names; null for Unicode, an unknown name or no declaration.</summary>
    public static Encoding? DeclaredCodePage(string head)
    {
        var name = Declaration().Match(head).Groups[1].Value;
        return Latin1Name().IsMatch(name) ? Western : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    /// <summary>Text in which markup can be found. Unless it is <see cref="Wide"/>, each character is one byte.</summary>
    public static string Preview(ReadOnlySpan<byte> head) =>
        Wide(head) is { } wide ? wide.GetString(head)
        : head.StartsWith(Encoding.UTF8.Preamble) ? "   " + Encoding.Latin1.GetString(head[3..])
        : Encoding.Latin1.GetString(head);

    private static bool MostlyZero(ReadOnlySpan<byte> head, int place)
    {
        var balance = 0;
        for (var i = place; i < Math.Min(head.Length, PatternBytes); i += 4)
        {
            balance += head[i] == 0 ? 1 : -1;
        }

        return balance > 0;
    }

    [GeneratedRegex("""<\?xml[^>]{0,100}?encoding\s*=\s*["']?([\w.:-]{1,40})""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex("^(iso[-_]?8859[-_]1|latin[-_]?1)$", RegexOptions.IgnoreCase)]
    private static partial Regex Latin1Name();
}
