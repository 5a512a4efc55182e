using System.Globalization;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Writing;

/// <summary>Spells values the same way in every format and culture. A missing value gives null.</summary>
internal static class Spelling
{
    /// <summary>About a millimetre, and finer than the unit in which FIT counts.</summary>
    public const int DegreeDecimals = 8;

    /// <summary>Millimetres, milliseconds and millimetres a second.</summary>
    public const int Decimals = 3;

    /// <summary>Never with an exponent, which XML's decimal type forbids.</summary>
    public static string? Number(double? value, int decimals = Decimals) =>
        value is { } known && double.IsFinite(known) ? Rounded(known, decimals).ToString(CultureInfo.InvariantCulture) : null;

    public static decimal Rounded(double value, int decimals = Decimals) =>
        (decimal)Math.Round(value, decimals, MidpointRounding.AwayFromZero);

    public static string? Whole(double? value) => Number(value, 0);

    public static string? Degrees(double? value) => Number(value, DegreeDecimals);

    /// <summary>GPX and TCX count from -180 up to, but not including, 180.</summary>
    public static string? Longitude(double value) => Degrees(Rounded(value, DegreeDecimals) == 180 ? -180 : value);

    public static string? Time(double? seconds) => seconds is { } known && double.IsFinite(known) ? Time(UnixTime.ToInstant(known)) : null;

    /// <summary>In UTC, with milliseconds only where there are any.</summary>
    public static string? Time(DateTimeOffset? instant) =>
        instant?.UtcDateTime is { } utc
            ? utc.ToString(utc.Millisecond == 0 ? "s" : "yyyy-MM-dd'T'HH:mm:ss.fff", CultureInfo.InvariantCulture) + "Z"
            : null;

    public static string? Variant(Activity activity) => activity.Variant?.ToString().ToLowerInvariant();
}
