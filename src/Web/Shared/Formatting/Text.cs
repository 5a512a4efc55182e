using System.Globalization;

namespace RouteViewer.Web.Shared;

internal static class Text
{
    /// <summary>Formats a number with thousands separators, and never as "-0".</summary>
    public static string Number(double value, int decimals = 0) =>
        (Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0).ToString("N" + decimals, CultureInfo.InvariantCulture);

    /// <summary>Formats a number for an attribute or an address.</summary>
    public static string Plain(double value) => value.ToString("0.###", CultureInfo.InvariantCulture);

    /// <summary>Formats a duration as 4:05, or from an hour on as 3:59:14.</summary>
    public static string Duration(double seconds)
    {
        var whole = (long)Math.Round(seconds);
        return whole < 3600 ? $"{whole / 60}:{whole % 60:00}" : $"{whole / 3600}:{whole / 60 % 60:00}:{whole % 60:00}";
    }

    /// <summary>Formats a duration as 5 s, 20 min or 1.5 h.</summary>
    public static string Span(double seconds) =>
        seconds < 60 ? $"{seconds:0} s"
        : seconds < 3600 ? $"{seconds / 60:0.#} min"
        : $"{seconds / 3600:0.#} h";

    public static string Bytes(long bytes) =>
        bytes switch
        {
            < 1 << 10 => $"{bytes} bytes",
            < 1 << 20 => $"{bytes / 1024.0:0.#} KiB",
            < 1 << 30 => $"{bytes / 1048576.0:0.#} MiB",
            _ => $"{bytes / 1073741824.0:0.#} GiB",
        };

    public static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Such as 1st, 12th or 22nd.</summary>
    public static string Ordinal(int number) =>
        Number(number)
        + (
            number % 100 is >= 11 and <= 13
                ? "th"
                : (number % 10) switch
                {
                    1 => "st",
                    2 => "nd",
                    3 => "rd",
                    _ => "th",
                }
        );

    public static string Capitalised(string word) => word is "" ? word : char.ToUpperInvariant(word[0]) + word[1..];
}
