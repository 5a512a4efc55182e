using ScottPlot;

namespace RouteViewer.Web.Charts;

/// <summary>One bar for each period.</summary>
internal static class TotalsChart
{
    /// <summary>As many as fit along the axis on a phone.</summary>
    private const int MostLetters = 30;

    /// <summary>Fewer bars than this would each be as wide as a door, so they leave room on the right.</summary>
    private const int FewestSlots = 6;

    /// <param name="bars">From left to right, in the unit to show.</param>
    public static string Svg(IReadOnlyList<Tick> bars, string description)
    {
        var (slots, high) = (Math.Max(bars.Count, FewestSlots), Math.Max(4, bars.Max(bar => bar.Value)) * 1.05);
        var step = Ticks.Step(high, 5);
        var ticks = Ticks.Between(0, high, step).Select(value => new Tick(value, Ticks.Label(value, step))).ToList();
        using var plot = new DataArea(0, slots, 0, high, ticks);
        foreach (var (i, bar) in bars.Index().Where(bar => bar.Item.Value > 0))
        {
            plot.Fill([new(i + 0.14, bar.Value), new(i + 0.86, bar.Value)], 0, Color.FromHex("#d31d5c"));
        }

        var every = (int)Math.Ceiling((double)slots * bars.Max(bar => bar.Label.Length) / MostLetters);
        return ChartSvg.Fluid(
            "totals",
            description,
            plot.ToSvg(),
            bars.Select((bar, i) => bar with { Value = (i + 0.5) / slots }).Where((_, i) => i % every == Math.Min(every, bars.Count) / 2),
            ticks.Select(tick => tick with { Value = tick.Value / high }));
    }
}
