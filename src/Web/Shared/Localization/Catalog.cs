using System.Globalization;
using System.Text.Json;

namespace RouteViewer.Web.Shared;

/// <summary>One language's texts and its ways with numbers and dates, as src/Web/Languages/compile.js writes them.</summary>
/// <param name="Texts">The plural forms of each translated text, by its key.</param>
/// <param name="Plurals">The number of the plural form for each count below 200.</param>
/// <param name="PercentGap">What stands between a number and its percent sign.</param>
/// <param name="Weekdays">From Sunday on.</param>
/// <param name="Dates">For each <see cref="DateStyle"/>, its pattern in each month.</param>
internal sealed record Catalog(
    Dictionary<string, string[]> Texts,
    int[] Plurals,
    string DecimalSign,
    string GroupSign,
    string PercentGap,
    string[] Weekdays,
    Dictionary<string, string[]> Dates,
    Dictionary<string, string> Countries
)
{
    /// <summary>English is what the source says, so it has no texts or patterns of its own.</summary>
    public static Catalog English { get; } = new([], [], ".", ",", "", DateTimeFormatInfo.InvariantInfo.DayNames, [], []);

    public CultureInfo Formats { get; } =
        new("")
        {
            NumberFormat = { NumberDecimalSeparator = DecimalSign, NumberGroupSeparator = GroupSign },
            DateTimeFormat = { DayNames = Weekdays },
        };

    /// <summary>The name of each compiled language, by its code.</summary>
    public static Dictionary<string, string> Names()
    {
        using var stream = Open("names");
        using var names = JsonDocument.Parse(stream);
        return names.RootElement.EnumerateObject().ToDictionary(named => named.Name, named => named.Value.GetString()!);
    }

    public static Catalog Load(string code)
    {
        using var stream = Open(code);
        return JsonSerializer.Deserialize<Catalog>(stream, JsonSerializerOptions.Web)!;
    }

    /// <summary>The translation of a text, in the form for a count; null where it has none.</summary>
    public string? Find(string key, long count = 1) =>
        Texts.GetValueOrDefault(key) switch
        {
            null => null,
            [var only] => only,
            var forms => forms.ElementAtOrDefault(Plurals[count is >= 0 and < 200 ? count : 100 + Math.Abs(count % 100)]),
        };

    private static Stream Open(string name) => typeof(Catalog).Assembly.GetManifestResourceStream($"languages/{name}")!;
}
