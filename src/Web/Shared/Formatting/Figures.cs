using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Shared;

public sealed record Figure(string Label, Amount Amount);

/// <summary>Names and formats the figures of a ride or a stretch. One that the file does not tell is left out.</summary>
internal sealed class Figures(Totals totals, string sport, Units units)
{
    private const int MaxHeadline = 6;

    private Figure? Distance => Of("Distance", totals.DistanceMeters, units.Distance);
    private Figure? Moving => Of("Moving time", totals.MovingSeconds is > 0 ? totals.MovingSeconds : null, Units.Duration);
    private Figure? Elapsed => Of("Elapsed time", totals.ElapsedSeconds, Units.Duration);
    private Figure? Ascent => Of("Ascent", totals.ElevationGainMeters, units.Height);
    private Figure? Descent => Of("Descent", totals.ElevationLossMeters, units.Height);
    private Figure? Highest => Of("Highest", totals.MaxElevationMeters, units.Height);
    private Figure? Lowest => Of("Lowest", totals.MinElevationMeters, units.Height);
    private Figure? Tempo => Units.ShowsPace(sport) ? Pace("Avg pace", totals.AverageSpeedMetersPerSecond) : AverageSpeed;
    private Figure? AverageSpeed => Of("Avg speed", totals.AverageSpeedMetersPerSecond, units.Speed);
    private Figure? TopSpeed => Of("Top speed", totals.MaxSpeedMetersPerSecond, units.Speed);
    private Figure? HeartRate => Of("Avg heart rate", totals.AverageHeartRate, "bpm");
    private Figure? Power => Of("Avg power", totals.AveragePowerWatts, "W");
    private Figure? NormalizedPower => Of("Normalized power", totals.NormalizedPowerWatts, "W");
    private Figure? Work => Of("Work", totals.WorkKilojoules, "kJ");
    private Figure? Cadence => Of("Avg cadence", totals.AverageCadence, CadenceUnit(sport));

    public static string CadenceUnit(string sport) => Sports.IsOnFoot(sport) || sport == Sports.Swim ? "spm" : "rpm";

    /// <summary>Where nothing was travelled, the effort is the story, and a change in height is most often the weather.</summary>
    public IReadOnlyList<Figure> Headline() =>
        totals.DistanceMeters is not > 0 && (HeartRate ?? Power) is not null
            ? Known(Moving ?? Elapsed, HeartRate, Power, NormalizedPower, Cadence, Work)
            :
            [
                .. Known(
                        Distance,
                        Moving ?? Elapsed,
                        Ascent,
                        Tempo,
                        HeartRate,
                        Power,
                        Units.ShowsPace(sport) ? null : TopSpeed,
                        Descent,
                        Highest
                    )
                    .Take(MaxHeadline),
            ];

    public IReadOnlyList<Figure> OfStretch() =>
        Known(
            Distance,
            Moving ?? Elapsed,
            Ascent,
            Descent,
            Of("Avg grade", totals.AverageGradePercent, Units.Percent),
            Tempo,
            HeartRate,
            Power
        );

    public IReadOnlyList<Figure> ToCompare() =>
        Known(Distance, Moving, Elapsed, Ascent, Tempo, TopSpeed, HeartRate, Power, NormalizedPower, Cadence);

    /// <summary>Every figure, in groups that have at least one.</summary>
    public IEnumerable<(string Title, IReadOnlyList<Figure> Figures)> All() =>
        new (string Title, IReadOnlyList<Figure> Figures)[]
        {
            ("Distance and time", Known(Distance, Moving, Elapsed)),
            (
                "Speed",
                Known(
                    AverageSpeed,
                    Of("Overall speed", totals.OverallSpeedMetersPerSecond, units.Speed),
                    TopSpeed,
                    Pace("Avg pace", totals.AverageSpeedMetersPerSecond),
                    Pace("Overall pace", totals.OverallSpeedMetersPerSecond)
                )
            ),
            (
                "Elevation",
                Known(
                    Ascent,
                    Descent,
                    Lowest,
                    Highest,
                    Of("Steepest climb", totals.MaxGradePercent is > 0 ? totals.MaxGradePercent : null, Units.Percent),
                    Of("Steepest descent", totals.MinGradePercent is < 0 ? totals.MinGradePercent : null, Units.Percent)
                )
            ),
            (
                "Heart rate and cadence",
                Known(
                    HeartRate,
                    Of("Max heart rate", totals.MaxHeartRate, "bpm"),
                    Cadence,
                    Of("Max cadence", totals.MaxCadence is > 0 ? totals.MaxCadence : null, CadenceUnit(sport))
                )
            ),
            ("Power", Known(Power, NormalizedPower, Of("Max power", totals.MaxPowerWatts, "W"), Work)),
            (
                "Temperature",
                Known(
                    Of("Average", totals.AverageTemperatureCelsius, units.Temperature),
                    Of("Lowest", totals.MinTemperatureCelsius, units.Temperature),
                    Of("Highest", totals.MaxTemperatureCelsius, units.Temperature)
                )
            ),
        }.Where(group => group.Figures.Count > 0);

    private static IReadOnlyList<Figure> Known(params Figure?[] figures) => [.. figures.OfType<Figure>()];

    private static Figure? Of(string label, double? value, Func<double, Amount> format) =>
        value is { } known ? new Figure(label, format(known)) : null;

    private static Figure? Of(string label, double? value, string unit) => Of(label, value, known => new Amount(Text.Number(known), unit));

    /// <summary>Only for the sports that go by pace, and for an unknown one, which may be among them.</summary>
    private Figure? Pace(string label, double? speed) =>
        (Units.ShowsPace(sport) || sport == Sports.Other) && speed is { } known && units.Pace(known, sport) is { } pace
            ? new Figure(label, pace)
            : null;
}
