using RouteViewer.Web.Shared;
using ScottPlot;

namespace RouteViewer.Web.Features.Library;

/// <summary>Draws a bar chart with one bar for each period.</summary>
internal static class TotalsChart
{
    /// <summary>How many letters of labels fit along the axis on a phone.</summary>
    private const int MostLetters = 30;

    /// <summary>The chart has room for at least this many bars, so that a few are not drawn very wide.</summary>
    private const int FewestSlots = 6;

    /// <param name="bars">The bars from left to right, with values in the unit to show.</param>
    public static string Svg(IReadOnlyList<AxisTick> bars, string description)
    {
        var (slots, high) = (Math.Max(bars.Count, FewestSlots), Math.Max(4, bars.Max(bar => bar.Value)) * 1.05);
        var step = Ticks.Step(high, 5);
        var ticks = Ticks.Between(0, high, step).Select(value => new AxisTick(value, Ticks.Label(value, step))).ToList();
        using var plot = new DataArea(0, slots, 0, high, ticks);
        foreach (var (i, bar) in bars.Index().Where(bar => bar.Item.Value > 0))
        {
            plot.Fill([new(i + 0.14, bar.Value), new(i + 0.86, bar.Value)], 0, Color.FromHex("#d31d5c"));
        }

        var every = (int)Math.Ceiling((double)slots * bars.Max(bar => bar.Label.Length) / MostLetters);
        return ChartSvg.Fluid(
            "totals",
            description,
            plot,
            bars.Select((bar, i) => bar with { Value = i + 0.5 }).Where((_, i) => i % every == Math.Min(every, bars.Count) / 2)
        );
    }
}
