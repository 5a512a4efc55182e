using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>One column of a ride as a chart: what it is called and how its vertical axis is laid out.</summary>
/// <param name="Shown">Converts the column's SI value to the one plotted.</param>
/// <param name="MinSpan">The least that the axis covers, so that a steady value looks steady.</param>
internal sealed record Chart(string Key, string Title, string Unit, string Color, Column Values, Func<double, double> Shown, double MinSpan)
{
    public const string ElevationKey = "elevation";
    public const string HeartRateKey = "heart-rate";

    /// <summary>The least range of the elevation axis, so that a flat ride looks flat.</summary>
    private const double MinElevationSpanMeters = 100;

    private const int MostTicks = 4;

    public bool FromZero { get; init; }

    /// <summary>
    /// The distance that a pace is given for; null except in a pace chart. That chart plots speed, so that standing is zero, and labels it
    /// as pace.
    /// </summary>
    public double? PaceMeters { get; init; }

    public static Chart Elevation(Column meters, Units units) =>
        new(
            ElevationKey,
            Tr("Elevation"),
            units.HeightUnit,
            "#6b7684",
            meters,
            m => m / units.HeightMeters,
            MinElevationSpanMeters / units.HeightMeters
        );

    /// <summary>The charts that the ride has values for.</summary>
    public static IEnumerable<Chart> For(Profile profile, Units units)
    {
        var (samples, sport) = (profile.Samples, profile.Activity.Sport);
        Chart[] charts =
        [
            Elevation(profile.Elevation.HasValues ? profile.Elevation : samples.Elevation, units),
            Units.ShowsPace(sport)
                ? new("speed", Tr("Pace"), Tr("min", "minutes") + units.PaceBasis(sport).Unit, "#2f7fe0", profile.Speed, v => v, 0.5)
                {
                    PaceMeters = units.PaceBasis(sport).Meters,
                }
                : new("speed", Tr("Speed"), units.SpeedUnit, "#2f7fe0", profile.Speed, units.SpeedValue, 5) { FromZero = true },
            new(HeartRateKey, Tr("Heart rate"), Tr("bpm"), "#e5484d", samples.HeartRate, v => v, 40),
            new("power", Tr("Power"), "W", "#9460e8", samples.Power, v => v, 100) { FromZero = true },
            new("cadence", Tr("Cadence"), Figures.CadenceUnit(sport), "#12998a", profile.Cadence, v => v, 40),
            new("temperature", Tr("Temperature"), units.TemperatureUnit, "#cc7a0a", samples.Temperature, units.TemperatureValue, 10),
        ];

        // Devices write zeros throughout for a sensor that was never there.
        var known = charts.Where(chart =>
            chart.Values.HasValues
            && (chart.Key is ElevationKey or "temperature" || Array.Exists(chart.Values.Values.ToArray(), value => value > 0))
        );

        // On an indoor ride the elevation chart matters least, so it goes last.
        return known.OrderBy(chart => chart.Key == ElevationKey && profile.Totals.DistanceMeters is not > 0);
    }

    /// <summary>The vertical axis for plotted values from <paramref name="least"/> to <paramref name="most"/>.</summary>
    public (double Low, double High, IReadOnlyList<AxisTick> Ticks) Scale(double least, double most)
    {
        var span = Math.Max((most - least) * 1.16, MinSpan);
        var low = FromZero ? 0 : least - Math.Min((span - (most - least)) / 2, span / 5);
        low = least >= 0 ? Math.Max(0, low) : low;
        var high = Math.Max(low + span, most + ((most - low) * 0.06));
        if (PaceMeters is { } meters)
        {
            return (low, high, PaceTicks(low, high, meters));
        }

        var step = Ticks.Step(high - low, Key == ElevationKey ? MostTicks + 1 : MostTicks);
        return (low, high, [.. Ticks.Between(low, high, step).Select(at => new AxisTick(at, Ticks.Label(at, step)))]);
    }

    /// <summary>The round paces nearest to three evenly spaced speeds.</summary>
    private static List<AxisTick> PaceTicks(double low, double high, double meters) =>
        [
            .. Enumerable
                .Range(0, 3)
                .Select(i => meters / double.Lerp(low, high, 0.25 + (i * 0.3)))
                .Select(pace => Math.Round(pace / Ticks.ClockStep(pace, 24)) * Ticks.ClockStep(pace, 24))
                .Distinct()
                .Where(pace => pace > 0 && meters / pace <= high)
                .Select(pace => new AxisTick(meters / pace, Text.Duration(pace))),
        ];
}
