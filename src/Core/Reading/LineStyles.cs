using System.Drawing;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading;

/// <summary>Validates the parts of a <see cref="LineStyle"/>. What is not valid is null, so nothing else reaches a page.</summary>
internal static class LineStyles
{
    public const double PixelsPerMillimeter = 96 / 25.4;

    private const double MinWidthPixels = 1;
    private const double MaxWidthPixels = 20;
    private const double MinOpacity = 0.1;
    private const double MaxDashPixels = 200;
    private const int MaxDashes = 16;

    /// <summary>From three or six hexadecimal digits, eight with the opacity first, or a colour's name.</summary>
    public static string? ParseColor(string? text)
    {
        var value = (text ?? "").TrimStart('#').ToLowerInvariant();
        if (value.All(char.IsAsciiHexDigit))
        {
            return value switch
            {
                [var r, var g, var b] => $"#{r}{r}{g}{g}{b}{b}",
                { Length: 6 or 8 } => $"#{value[^6..]}",
                _ => null,
            };
        }

        // Garmin's sixteen colours are those of CSS but for this one.
        var named = Color.FromName(value == "darkyellow" ? "olive" : value);
        return named is { IsKnownColor: true, IsSystemColor: false, A: byte.MaxValue } ? $"#{named.ToArgb() & 0xFFFFFF:x6}" : null;
    }

    public static double? Width(double? pixels) =>
        pixels > 0 ? Math.Round(Math.Clamp(pixels.Value, MinWidthPixels, MaxWidthPixels), 1) : null;

    public static double? Opacity(double? share) => share is >= 0 and <= 1 ? Math.Round(Math.Max(share.Value, MinOpacity), 2) : null;

    public static string? Cap(string? text) => text?.ToLowerInvariant() is ("butt" or "round" or "square") and var cap ? cap : null;

    public static IReadOnlyList<double>? Dashes(IReadOnlyList<double?> pixels) =>
        pixels.Count is > 0 and <= MaxDashes && pixels.All(length => length is >= 0 and <= MaxDashPixels) && pixels.Sum() >= 1
            ? [.. pixels.Select(length => Math.Round(length!.Value, 1))]
            : null;

    public static LineStyle? UnlessEmpty(LineStyle style) => style == new LineStyle() ? null : style;
}
