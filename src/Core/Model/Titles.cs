using System.Globalization;
using System.Text.RegularExpressions;
using RouteViewer.Core.Cleaning;

namespace RouteViewer.Core.Model;

/// <summary>
/// Tells a title that a person would write from what a device or a service calls a file, and makes one where there is none.
/// </summary>
public static partial class Titles
{
    /// <summary>A date and a time need this many digits, however they are spelt; so does a Unix time.</summary>
    private const int TimestampDigits = 9;

    /// <summary>False for a name that holds an e-mail address or is only an id, such as <c>19957645253_ACTIVITY</c>.</summary>
    public static bool IsTitle(string name) => !EmailAddress().IsMatch(name) && !IsId(name);

    /// <summary>A name from the sport and the date in UTC, such as "Ride on 1 June 2024".</summary>
    public static string Generate(Activity activity)
    {
        var isPlan = activity.Kind == ActivityKind.Planned;
        var sport =
            activity.Sport != Sports.Other ? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(activity.Sport)
            : isPlan ? "Route"
            : "Activity";
        var start = SampleHelpers.FirstTime(activity.MeasuredTracks);
        return isPlan || start is null
            ? sport
            : string.Create(CultureInfo.InvariantCulture, $"{sport} on {UnixTime.ToInstant(start.Value):d MMMM yyyy}");
    }

    /// <summary>Whether a name may tell the time of day. Devices spell it in countless ways, so a doubtful name counts.</summary>
    internal static bool MayHoldTimeOfDay(string name)
    {
        var rest = HashOrResult().Replace(name, " ");
        return rest.Count(char.IsDigit) >= TimestampDigits || TimeOfDay().IsMatch(rest) || HoldsTimestamp(rest);
    }

    /// <summary>Whether a text has a date with a time after it, as in a receiver's note "01-JUN-24 8:00:00".</summary>
    internal static bool HoldsTimestamp(string text) => Timestamp().IsMatch(text);

    private static bool IsId(string name)
    {
        var words = Separators().Split(name).Where(word => word != "").ToList();
        return words.Exists(IdWord().IsMatch) && words.TrueForAll(word => IdWord().IsMatch(word) || WordBesideId().IsMatch(word));
    }

    [GeneratedRegex(@"[^\s@](?:@|%40)[^\s@]+\.(?:\p{Ll}{2,}|\p{Lu}{2,})(?!\p{L})")]
    private static partial Regex EmailAddress();

    /// <summary>Digits that tell no time of day: a hash, or a result as in "Marathon in 3:45:10" and "sub 3:30".</summary>
    [GeneratedRegex(
        @"(?<![\da-f])(?=\d*[a-f])[\da-f]{24,}|(?<=\s(?:in|en|em|pb|pr)\W{1,2})[1-9]\d?:\d\d:\d\d|(?<=\bsub\W?)\d:\d\d",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex HashOrResult();

    [GeneratedRegex(
        """
            (?: \d{1,4}[-./_](?:\d\d?|\p{L}{3})[-./_]\d{1,4}[\s,T_-]+ | (?<!\d)(?:19|20)?\d\d(?:0[1-9]|1[0-2])[0-3]\d[\sT_-]* )
            [0-2]?\d[-:._h]?[0-5]\d
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Timestamp();

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex Separators();

    /// <summary>A long number, a hash, or the eight characters in which a Garmin watch encodes the start, such as E6181234.</summary>
    [GeneratedRegex(
        @"\A(?:(?:activity|track|route|course|\p{L})?\d{6,}(?:T\d+Z?)?|(?=.*\d)[\da-f]{8,}|[\dA-K][1-9A-C][\dA-V][\dA-N][0-5]\d[0-5]\d)\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex IdWord();

    [GeneratedRegex(
        @"\A(?:activity|activities|track|route|course|tour|workout|move|export|upload|\d+|[\da-f]{4})\z",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex WordBesideId();

    /// <summary>In order: 8:00, 8h00 or 8u00; 8 pm or 8 Uhr; 08.00, 18.00 or 0800; 180000; 1800 after another number.</summary>
    [GeneratedRegex(
        """
            (?<!\d)\d\d?[:hu時][0-5]\d
            | \d\s?(?:[ap]\.?m\b|uhr\b)
            | (?<![\d.\-/])(?:0\d[-_]?|[0-2]\d\.)[0-5]\d(?![\d.]|[-/]\d|\s?(?:k|mi))
            | (?<!\d)(?:[01]\d|2[0-3])[0-5]\d[0-5]\d(?!\d)
            | \d\D{0,10}[\s_T](?!(?:19|20)\d\d)(?:[01]\d|2[0-3]|\d[_.])[0-5]\d(?!\d|\s?(?:k?m|mi|ft|hm))
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex TimeOfDay();
}
