using RouteViewer.Core.Analysis;
using RouteViewer.Web.Shared;
using ScottPlot;

namespace RouteViewer.Web.Features.Rides;

/// <summary>Draws one quantity along a ride: its fill and lines.</summary>
internal sealed class ChartPlot
{
    /// <summary>
    /// The most points in a line: a peak and a trough for every few pixels. Writing points is most of what a chart costs.
    /// </summary>
    private const int MaxPoints = 480;

    /// <summary>Grades and means are taken over this many slices of the width; finer ones would look like noise.</summary>
    private const int Slices = 240;

    /// <summary>A hole in the data narrower than this share of the width is drawn over.</summary>
    private const double VisibleGap = 0.01;

    private readonly Chart chart;
    private readonly ChartAxis axis;
    private readonly Profile profile;
    private readonly List<List<int>> runs;

    public ChartPlot(Chart chart, ChartAxis axis, Profile profile)
    {
        (this.chart, this.axis, this.profile) = (chart, axis, profile);
        runs = Runs();
        var shown = runs.SelectMany(run => run).Select(i => chart.Shown(chart.Values[i])).DefaultIfEmpty(0).ToList();
        (Low, High, Ticks) = chart.Scale(shown.Min(), shown.Max());
    }

    public double Low { get; }
    public double High { get; }
    public IReadOnlyList<AxisTick> Ticks { get; }

    public string ToSvg()
    {
        using var plot = new DataArea(0, axis.End, Low, High, Ticks);
        Draw(plot);
        return ChartSvg.Fluid(
            chart.Key,
            axis.Key == ChartAxis.Time
                ? Tr($"{chart.Title} in {chart.Unit} over time")
                : Tr($"{chart.Title} in {chart.Unit} over distance"),
            plot,
            axis.Ticks
        );
    }

    private void Draw(DataArea plot)
    {
        var color = Color.FromHex(chart.Color);
        foreach (var run in runs)
        {
            var points = run.Select(i => new Coordinates(axis.Values[i], chart.Shown(chart.Values[i]))).ToArray();
            if (chart.Key == Chart.ElevationKey)
            {
                FillByGrade(plot, points, run[0], run[^1]);
                plot.Stroke(points, color, 1.5f);
            }
            else if (profile.Count > MaxPoints && Means(run[0], run[^1]) is { Length: > 1 } means)
            {
                // The pale line keeps every peak; the strong one, of means, is the one to read.
                plot.Fill(means, Low, color.WithAlpha(0.1));
                plot.Stroke(points, color.WithAlpha(0.3), 1);
                plot.Stroke(means, color, 1.5f);
            }
            else
            {
                plot.Fill(points, Low, color.WithAlpha(0.1));
                plot.Stroke(points, color, 1.5f);
            }
        }
    }

    /// <summary>The thinned samples, in runs that break where the recording did.</summary>
    private List<List<int>> Runs()
    {
        List<List<int>> found = [];
        var present = Thinning.Keep(chart.Values, 0, profile.Count - 1, MaxPoints).Where(chart.Values.Has).ToList();
        var breaks = Breaks();
        var previous = -1;
        foreach (var index in present.Concat(breaks.SelectMany(gap => new[] { gap.Before, gap.After })).Distinct().Order())
        {
            if (previous < 0 || breaks.Contains((previous, index)))
            {
                found.Add([]);
            }

            found[^1].Add(previous = index);
        }

        return found;
    }

    private HashSet<(int Before, int After)> Breaks()
    {
        HashSet<(int, int)> breaks = [];
        for (int i = 0, last = -1; i < profile.Count; i++)
        {
            if (!chart.Values.Has(i))
            {
                continue;
            }

            var width = last < 0 ? 0 : axis.Values[i] - axis.Values[last];
            if (
                width > axis.End * VisibleGap
                && chart.Key != Chart.ElevationKey
                && (
                    i > last + 1
                    || profile.Samples.StartsSegment(i)
                    || (axis.Key == ChartAxis.Time && width > 60 && profile.Moving[i] - profile.Moving[last] < width / 2)
                )
            )
            {
                breaks.Add((last, i));
            }

            last = i;
        }

        return breaks;
    }

    private Coordinates[] Means(int from, int to)
    {
        List<Coordinates> means = [];
        for (var i = from; i <= to; )
        {
            var (start, sum, count, end) = (axis.Values[i], 0.0, 0, 0.0);
            for (; i <= to && axis.Values[i] < start + (axis.End / Slices); i++)
            {
                end = axis.Values[i];
                (sum, count) = chart.Values.Has(i) ? (sum + chart.Values[i], count + 1) : (sum, count);
            }

            if (count > 0)
            {
                means.Add(
                    new Coordinates(
                        means.Count == 0 ? start
                            : i > to ? end
                            : (start + end) / 2,
                        chart.Shown(sum / count)
                    )
                );
            }
        }

        return [.. means];
    }

    /// <summary>One polygon for each stretch of slices whose grades share a colour.</summary>
    private void FillByGrade(DataArea plot, Coordinates[] points, int from, int to)
    {
        var (start, end) = (points[0].X, points[^1].X);
        double Edge(int slice) => double.Lerp(start, end, (double)slice / Slices);
        var grades = ColorScale.Grade;
        var steps = Enumerable
            .Range(0, Slices)
            .Select(slice => grades.StepOf(GradeBetween(Edge(slice - 1), Edge(slice + 2), from, to)))
            .ToArray();
        for (int first = 0, slice = 1; slice <= Slices; slice++)
        {
            if (slice == Slices || steps[slice] != steps[first])
            {
                var (left, right) = (Edge(first), Edge(slice));
                plot.Fill(
                    [On(points, left), .. points.Where(point => point.X > left && point.X < right), On(points, right)],
                    Low,
                    Color.FromHex(grades.Steps[steps[first]].Color)
                );
                first = slice;
            }
        }
    }

    private double GradeBetween(double left, double right, int from, int to)
    {
        int IndexAt(double x) => Math.Clamp(axis.Values.Values.BinarySearch(x) is var found && found >= 0 ? found : ~found, from, to);
        double sum = 0,
            meters = 0;
        for (var (i, last) = (Math.Max(1, IndexAt(left)), IndexAt(right)); i <= last; i++)
        {
            var step = profile.Distance[i] - profile.Distance[i - 1];
            (sum, meters) = profile.Grade.Has(i) && step > 0 ? (sum + (profile.Grade[i] * step), meters + step) : (sum, meters);
        }

        return meters > 0 ? sum / meters : 0;
    }

    private static Coordinates On(Coordinates[] points, double x)
    {
        var next = Array.FindIndex(points, point => point.X >= x);
        return next < 0 ? points[^1]
            : next == 0 ? points[0]
            : new Coordinates(
                x,
                double.Lerp(points[next - 1].Y, points[next].Y, (x - points[next - 1].X) / (points[next].X - points[next - 1].X))
            );
    }
}
