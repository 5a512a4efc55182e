using System.Globalization;

namespace RouteViewer.Core.Reading;

/// <summary>Reads a number as any locale writes it.</summary>
internal static class Numbers
{
    /// <summary>A double holds this many digits exactly, so one division rounds them correctly.</summary>
    private const int ExactDigits = 15;

    private const int MaxChars = 128;

    private static ReadOnlySpan<double> PowersOfTen => [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>A finite number, or null for anything else: nothing, NaN, infinity, words.</summary>
    public static double? Parse(ReadOnlySpan<char> text) => ParsePlain(text) ?? (text.Length > MaxChars ? null : ParseInvariant(text)) ?? ParseAny(text.Trim());

    /// <summary>Nearly every value in a file is a short plain decimal, which this reads several times faster than the framework.</summary>
    private static double? ParsePlain(ReadOnlySpan<char> text)
    {
        var negative = text.StartsWith('-');
        long mantissa = 0;
        int digits = 0, point = -1;
        foreach (var c in negative ? text[1..] : text)
        {
            if (char.IsAsciiDigit(c) && digits < ExactDigits)
            {
                mantissa = (mantissa * 10) + (c - '0');
                digits++;
            }
            else if (c == '.' && point < 0)
            {
                point = digits;
            }
            else
            {
                return null;
            }
        }

        return digits == 0 ? null : (negative ? -mantissa : mantissa) / PowersOfTen[point < 0 ? 0 : digits - point];
    }

    private static double? ParseAny(ReadOnlySpan<char> text)
    {
        if (text.Length > MaxChars)
        {
            return null;
        }

        // The last point or comma is the decimal mark. One of the other kind groups thousands.
        var mark = text.LastIndexOfAny('.', ',') is >= 0 and var last ? text[last] : '.';
        Span<char> plain = stackalloc char[MaxChars];
        var length = 0;
        foreach (var c in text)
        {
            if (c == mark || c is not ('.' or ',' or '\'' or '\u2019' or '\u00A0' or '\u202F'))
            {
                plain[length++] = c == mark ? '.' : c == '\u2212' ? '-' : c;
            }
        }

        return ParseInvariant(plain[..length]);
    }

    private static double? ParseInvariant(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value : null;
}
