using System.Text;
using ScottPlot;
using SkiaSharp;

namespace RouteViewer.Web.Shared;

/// <summary>A ScottPlot plot of a chart's data area alone: grid, fills and lines, edge to edge and with no text.</summary>
internal sealed class DataArea : IDisposable
{
    public const int Width = 1200;
    public const int Height = 200;

    /// <summary>Half transparent, to suit a light and a dark page alike.</summary>
    private static readonly Color GridColor = Color.FromHex("#808a96").WithAlpha(0.22);

    private readonly Plot plot = new();
    private readonly double left;
    private readonly double right;

    public DataArea(double left, double right, double low, double high, IReadOnlyList<AxisTick> ticks)
    {
        (this.left, this.right) = (left, right);
        Up = [.. ticks.Select(tick => tick with { Value = (tick.Value - low) / (high - low) })];
        plot.Layout.Frameless();
        plot.HideAxesAndGrid();
        foreach (var hidden in plot.Axes.GetAxes())
        {
            // Even a hidden axis would measure labels for its ticks.
            hidden.TickGenerator = new ScottPlot.TickGenerators.EmptyTickGenerator();
        }

        plot.FigureBackground.Color = plot.DataBackground.Color = Colors.Transparent;
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.Axes.SetLimits(left, right, low, high);

        // ScottPlot draws everything twice the first time that it meets new limits. That is cheapest while the plot is empty.
        using var nowhere = new SKNoDrawCanvas(Width, Height);
        plot.Render(nowhere, Width, Height);

        foreach (var y in ticks.Select(tick => tick.Value).Append(low).Distinct())
        {
            Stroke([new(left, y), new(right, y)], GridColor, 1);
        }
    }

    /// <summary>The labels up the side, at shares of the height.</summary>
    public IReadOnlyList<AxisTick> Up { get; }

    /// <summary>The labels that lie within the area, at shares of its width.</summary>
    public IEnumerable<AxisTick> Across(IEnumerable<AxisTick> ticks) =>
        ticks.Select(tick => tick with { Value = (tick.Value - left) / (right - left) }).Where(tick => tick.Value is >= 0 and <= 1 + 1e-9);

    public void Stroke(Coordinates[] points, Color color, float width)
    {
        var line = plot.Add.ScatterLine(points, color);
        line.LineWidth = width;
    }

    public void Fill(IReadOnlyList<Coordinates> top, double floor, Color color)
    {
        var area = plot.Add.Polygon([new Coordinates(top[0].X, floor), .. top, new Coordinates(top[^1].X, floor)]);
        area.FillColor = color;
        area.LineWidth = 0;
    }

    /// <summary><see cref="Plot.GetSvgXml"/> gives the same, but first paints a bitmap, which takes ten times as long.</summary>
    public string ToSvg()
    {
        var svg = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(Width, Height), svg))
        {
            plot.Render(canvas, Width, Height);
        }

        return Encoding.UTF8.GetString(svg.GetBuffer().AsSpan(0, (int)svg.Length));
    }

    public void Dispose() => plot.Dispose();
}
