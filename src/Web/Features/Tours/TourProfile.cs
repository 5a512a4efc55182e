using RouteViewer.Core.Model;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using ScottPlot;

namespace RouteViewer.Web.Features.Tours;

/// <summary>The elevation of a tour's days, one after the other.</summary>
internal sealed class TourProfile
{
    /// <summary>About how many points the whole chart has.</summary>
    private const int Points = 600;

    private readonly Units units;

    public TourProfile(VisibleTour tour, Units units)
    {
        (this.units, Chart, Meters) = (units, Chart.Elevation(default, units), tour.Totals.DistanceMeters ?? 0);
        var start = 0.0;
        foreach (var day in tour.Days)
        {
            var (heights, length) = (day.Ride.Heights, day.Ride.Meters);
            var (last, stride) = (heights.Count - 1, Math.Max(1, (int)(heights.Count / Math.Max(1, Points * length / Meters))));
            var points = heights
                .Index()
                .Where(step => step.Item is not null && (step.Index % stride == 0 || step.Index == last))
                .Select(step => new Coordinates(start + (length * step.Index / last), Chart.Shown(step.Item!.Value)))
                .ToArray();
            if (points.Length > 1)
            {
                Days.Add((day.Color, points));
            }

            start += length;
        }
    }

    public Chart Chart { get; }
    public double Meters { get; }

    /// <summary>The days that have heights.</summary>
    public List<(string Color, Coordinates[] Points)> Days { get; } = [];

    /// <summary>Empty where no day has heights.</summary>
    public string ToSvg()
    {
        if (Days.Count == 0)
        {
            return "";
        }

        var heights = Days.SelectMany(day => day.Points).Select(point => point.Y).ToList();
        var (low, high, ticks) = Chart.Scale(heights.Min(), heights.Max());
        using var plot = new DataArea(0, Meters, low, high, ticks);
        foreach (var (color, points) in Days)
        {
            plot.Fill(points, low, Color.FromHex(color).WithAlpha(0.35));
            plot.Stroke(points, Color.FromHex(color), 1.5f);
        }

        return ChartSvg.Fluid(
            Chart.Key,
            Tr($"Elevation in {Chart.Unit} over distance, with a colour for each day"),
            plot,
            ChartAxis.OverDistance(new Column([Meters]), units).Ticks
        );
    }
}
