using System.Globalization;
using System.Text.RegularExpressions;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading;

/// <param name="Seconds">Since 1970, within the range of <see cref="DateTimeOffset"/>.</param>
/// <param name="HasZone">False where the text named no zone and was taken as UTC.</param>
internal readonly record struct Timestamp(double Seconds, bool HasZone)
{
    /// <summary>True for a date like 01/02/2024, which was taken as month first.</summary>
    public bool IsAmbiguous { get; init; }
}

/// <summary>Reads every ordinary spelling of a time, and tells what it had to assume.</summary>
internal static partial class Timestamps
{
    private const int MaxChars = 80;
    private const int MaxOffsetHours = 14;

    private static readonly int EpochDay = DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber;
    private static readonly double Earliest = DateTimeOffset.MinValue.ToUnixTimeSeconds();
    private static readonly double Latest = DateTimeOffset.MaxValue.ToUnixTimeSeconds();

    /// <summary>Only abbreviations that have one common meaning: CST and IST have several.</summary>
    private static readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> HoursOfZone = new Dictionary<string, int>(
        StringComparer.OrdinalIgnoreCase
    )
    {
        ["PST"] = -8,
        ["PDT"] = -7,
        ["MST"] = -7,
        ["MDT"] = -6,
        ["CDT"] = -5,
        ["EST"] = -5,
        ["EDT"] = -4,
        ["WET"] = 0,
        ["WEST"] = 1,
        ["BST"] = 1,
        ["CET"] = 1,
        ["CEST"] = 2,
        ["EET"] = 2,
        ["EEST"] = 3,
        ["JST"] = 9,
        ["AEST"] = 10,
        ["AEDT"] = 11,
    }.GetAlternateLookup<ReadOnlySpan<char>>();

    public static Timestamp? Parse(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        var time = text.Length > MaxChars ? null : ParseIso(text) ?? ParseUnix(text) ?? ParseLoose(text.ToString());
        return time?.Seconds >= Earliest && time.Value.Seconds <= Latest ? time : null;
    }

    /// <summary>A point's time in seconds since 1970. What had to be assumed is logged.</summary>
    public static double? Read(ReadOnlySpan<char> text, RepairLog log)
    {
        var time = Parse(text);
        log.Add(Repair.AmbiguousDate, time is { IsAmbiguous: true } ? 1 : 0);
        if (time is { HasZone: false })
        {
            log.Add(Repair.NoTimeZone);
        }
        else if (time is null && !text.IsWhiteSpace())
        {
            log.Add(Repair.UnreadableTimes);
        }

        return time?.Seconds;
    }

    /// <summary>The spelling that the formats prescribe, without allocating.</summary>
    private static Timestamp? ParseIso(ReadOnlySpan<char> text)
    {
        if (text is not [_, _, _, _, '-', _, _, '-', _, _, 'T' or ' ', _, _, ':', _, _, ':', _, _, .. var rest])
        {
            return null;
        }

        var fraction = 0.0;
        if (rest is ['.' or ',' or ':', .. var afterMark])
        {
            var length = afterMark.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : afterMark.Length;
            var milliseconds = afterMark[..Math.Min(length, 3)];
            fraction = length == 0 ? 0 : Digits(milliseconds) / Math.Pow(10, milliseconds.Length);
            rest = afterMark[length..];
        }

        return Compose(
            Digits(text[..4]),
            Digits(text[5..7]),
            Digits(text[8..10]),
            Digits(text[11..13]),
            Digits(text[14..16]),
            Digits(text[17..19]),
            fraction,
            rest
        );
    }

    /// <summary>Seconds since 1970 have nine or ten digits in the years that matter, and milliseconds three more.</summary>
    private static Timestamp? ParseUnix(ReadOnlySpan<char> text) =>
        Numbers.Parse(text) switch
        {
            >= 1e8 and < 1e10 and var seconds => new Timestamp(seconds, HasZone: true),
            >= 1e11 and < 1e13 and var milliseconds => new Timestamp(milliseconds / 1000, HasZone: true),
            _ => null,
        };

    private static Timestamp? ParseLoose(string text)
    {
        if (NumericDate().Match(text) is not { Success: true } match)
        {
            return ParseWithMonthName(text);
        }

        int Part(string name) => match.Groups[name].Success ? Digits(match.Groups[name].ValueSpan) : 0;
        var hour = match.Groups["half"].ValueSpan is [var half] ? (Part("hour") % 12) + (half is 'p' or 'P' ? 12 : 0) : Part("hour");
        var fraction = Numbers.Parse(match.Groups["fraction"].ValueSpan) ?? 0;
        var eitherOrder = match.Groups["either"].Success;
        var (month, day) = eitherOrder && Part("month") > 12 ? (Part("day"), Part("month")) : (Part("month"), Part("day"));
        return Compose(Part("year"), month, day, hour, Part("minute"), Part("second"), fraction, match.Groups["zone"].ValueSpan) is { } time
            ? time with
            {
                IsAmbiguous = eitherOrder && day <= 12 && day != month,
            }
            : null;
    }

    /// <summary>As in mail headers, and as Java and JavaScript print a date.</summary>
    private static Timestamp? ParseWithMonthName(string text)
    {
        if (
            NamedMonth().Match(text) is not { Success: true } match
            || !DateTime.TryParse(
                $"{match.Groups["date"]} {match.Groups["year"]} {match.Groups["clock"]}",
                CultureInfo.InvariantCulture,
                out var time
            )
        )
        {
            return null;
        }

        return Compose(time.Year, time.Month, time.Day, time.Hour, time.Minute, time.Second, 0, match.Groups["zone"].ValueSpan);
    }

    private static Timestamp? Compose(
        int year,
        int month,
        int day,
        int hour,
        int minute,
        int second,
        double fraction,
        ReadOnlySpan<char> zone
    )
    {
        // 24:00 is the end of a day, and second 60 is a leap second.
        if (
            year is < 1 or > 9999
            || month is < 1 or > 12
            || day < 1
            || day > DateTime.DaysInMonth(year, month)
            || hour is < 0 or > 24
            || minute is < 0 or > 59
            || second is < 0 or > 60
            || OffsetSeconds(zone) is not { } offset
        )
        {
            return null;
        }

        var days = new DateOnly(year, month, day).DayNumber - EpochDay;
        return new Timestamp((days * 86_400.0) + (hour * 3600) + (minute * 60) + second - offset + fraction, !zone.IsEmpty);
    }

    private static int? OffsetSeconds(ReadOnlySpan<char> zone)
    {
        if (zone is "Z" or "")
        {
            return 0;
        }

        if (HoursOfZone.TryGetValue(zone.Trim(), out var known))
        {
            return known * 3600;
        }

        if (zone.StartsWith("UTC", StringComparison.OrdinalIgnoreCase) || zone.StartsWith("GMT", StringComparison.OrdinalIgnoreCase))
        {
            zone = zone[3..];
        }

        zone = zone.Trim(" Zz");
        var (hours, minutes) = zone switch
        {
            [] => (0, 0),
            ['+' or '-', _] or ['+' or '-', _, _] => (Digits(zone[1..]), 0),
            ['+' or '-', _, .., ':', _, _] when zone.Length <= 6 => (Digits(zone[1..^3]), Digits(zone[^2..])),
            ['+' or '-', _, _, _, _] => (Digits(zone[1..3]), Digits(zone[3..])),
            _ => (-1, -1),
        };
        return hours is >= 0 and <= MaxOffsetHours && minutes is >= 0 and < 60
            ? (zone.StartsWith('-') ? -60 : 60) * ((hours * 60) + minutes)
            : null;
    }

    /// <summary>The value of a few digits, or -1 where there is anything else.</summary>
    private static int Digits(ReadOnlySpan<char> text)
    {
        var value = 0;
        foreach (var c in text)
        {
            if (!char.IsAsciiDigit(c))
            {
                return -1;
            }

            value = (value * 10) + (c - '0');
        }

        return value;
    }

    [GeneratedRegex(
        """
            ^(?: (?<year>\d{4}) [-/.:] (?<month>\d\d?) [-/.:] (?<day>\d\d?) [T_\s]+
               | (?<year>\d{4}) (?<month>\d\d) (?<day>\d\d) [T_\s]*
               | (?<month>\d\d?) (?<either>[-/]) (?<day>\d\d?) [-/] (?<year>\d{4}) [T,\s]+
               | (?<day>\d\d?) \. (?<month>\d\d?) \. (?<year>\d{4}) [T,\s]+ )
            (?: (?<hour>\d\d?) [:.] (?<minute>\d\d?) (?: [:.] (?<second>\d\d?) )? | (?<hour>\d\d) (?<minute>\d\d) (?<second>\d\d)? )
            (?<fraction>[.,]\d+)? \s* (?: (?<half>[AP])M \s* )? (?<zone>[^\[(]*) (?: [\[(].* )?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex NumericDate();

    [GeneratedRegex(
        """
            (?<date> \d\d? [\s-] [A-Z]{3,9} | [A-Z]{3,9} \s+ \d\d? ) [,\s-]+
            (?: (?<year>\d{4}) [,\s]+ (?<clock>\d\d?:\d\d(?::\d\d)? (?:\s[AP]M)?) \s* (?<zone>[^(]*)
              | (?<clock>\d\d:\d\d:\d\d) \s+ (?<zone>\S*?) \s* (?<year>\d{4})$ )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
    )]
    private static partial Regex NamedMonth();

    public static DateTimeOffset? ToInstant(double? seconds) => seconds is { } known ? UnixTime.ToInstant(known) : null;
}
