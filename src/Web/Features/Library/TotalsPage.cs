using System.Globalization;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Library;

/// <summary>Something that the chart of totals can show, in the reader's unit.</summary>
internal sealed record Measure(string Key, string Label, string Unit, Func<Sums, double> Of);

/// <param name="Back">How many charts' worth of periods lie after the ones shown.</param>
internal sealed record TotalsPage(
    ListPage List,
    Period Period,
    IReadOnlyList<PeriodSums> All,
    int Back,
    string? WantedMeasure,
    IReadOnlyList<PersonalRecord> Records
)
{
    private Units Units => List.Units;

    public IReadOnlyList<Measure> Measures =>
        field ??= [
            new("distance", "Distance", Units.DistanceUnit, sums => sums.Meters / Units.DistanceMeters),
            new("time", "Time", "h", sums => sums.MovingSeconds / 3600),
            new("ascent", "Ascent", Units.HeightUnit, sums => sums.AscentMeters / Units.HeightMeters),
            new("count", "Count", "", sums => sums.Count),
        ];

    public Measure Measure => Measures.FirstOrDefault(measure => measure.Key == WantedMeasure) ?? Measures[0];

    /// <summary>The periods on the chart, oldest first.</summary>
    public IReadOnlyList<PeriodSums> Shown => field ??= [.. All.SkipLast(Back * Period.Shown).TakeLast(Period.Shown)];

    public bool HasEarlier => Shown[0] != All[0];

    public string Chart =>
        TotalsChart.Svg(
            [
                .. Shown.Select(period => new AxisTick(
                    Measure.Of(period.Sums),
                    Date(
                        period.First,
                        Period == Period.Week ? "d MMM"
                            : Period == Period.Month ? "MMM ’yy"
                            : "yyyy"
                    )
                )),
            ],
            $"{Measure.Label} for each {Period.Name}"
        );

    public static string Date(DateOnly day, string format = "d MMM yyyy") => day.ToString(format, CultureInfo.InvariantCulture);

    public IReadOnlyList<Figure> FiguresOf(Sums sums) =>
        [
            new("Activities", new Amount(Text.Number(sums.Count))),
            new("Distance", List.Distance(sums.Meters)),
            new("Time", new Amount(Text.Number(sums.MovingSeconds / 3600, sums.MovingSeconds < 100 * 3600 ? 1 : 0), "h")),
            new("Ascent", Units.Height(sums.AscentMeters)),
        ];

    public string NameOf(PeriodSums period) =>
        Date(
            period.First,
            Period == Period.Week ? "d MMM yyyy"
                : Period == Period.Month ? "MMM yyyy"
                : "yyyy"
        );

    /// <summary>The list of the activities that a period's sums are of, which a filter by date may have cut short.</summary>
    public string ListOf(PeriodSums period)
    {
        var (first, last) = (Date(period.First, "O"), Date(period.Last, "O"));
        return List.Path
            + List.OnlyFilters(
                ("kind", "recorded"),
                ("from", string.CompareOrdinal(List.Query.From, first) > 0 ? List.Query.From : first),
                ("to", List.Query.To is { } to && string.CompareOrdinal(to, last) < 0 ? to : last)
            );
    }

    public Figure FigureOf(PersonalRecord record) =>
        record.Kind switch
        {
            RecordKind.Distance => new("Longest", Units.Distance(record.Value)),
            RecordKind.Ascent => new("Most ascent", Units.Height(record.Value)),
            RecordKind.MovingTime => new("Most time", Units.Duration(record.Value)),
            RecordKind.Time => new(record.Stretch!.Name, Units.Duration(record.Value)),
            _ => new($"{Text.Span(record.Stretch!.Size)} power", new Amount(Text.Number(record.Value), "W")),
        };
}
