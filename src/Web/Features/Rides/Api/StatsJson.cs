using RouteViewer.Core.Analysis;

namespace RouteViewer.Web.Features.Rides;

/// <summary>The figures of a ride or a stretch, in SI units; null where the file does not tell.</summary>
internal sealed class StatsJson(Totals totals)
{
    public double? DistanceMeters => Round(totals.DistanceMeters);
    public double? ElapsedSeconds => Round(totals.ElapsedSeconds);
    public double? MovingSeconds => Round(totals.MovingSeconds);
    public double? ElevationGainMeters => Round(totals.ElevationGainMeters);
    public double? ElevationLossMeters => Round(totals.ElevationLossMeters);
    public double? MinElevationMeters => Round(totals.MinElevationMeters);
    public double? MaxElevationMeters => Round(totals.MaxElevationMeters);
    public double? AverageGradePercent => Round(totals.AverageGradePercent);
    public double? MaxGradePercent => Round(totals.MaxGradePercent);
    public double? MinGradePercent => Round(totals.MinGradePercent);
    public double? AverageSpeedMetersPerSecond => Round(totals.AverageSpeedMetersPerSecond);
    public double? OverallSpeedMetersPerSecond => Round(totals.OverallSpeedMetersPerSecond);
    public double? MaxSpeedMetersPerSecond => Round(totals.MaxSpeedMetersPerSecond);
    public double? AveragePaceSecondsPerKilometer => Pace(totals.AverageSpeedMetersPerSecond);
    public double? OverallPaceSecondsPerKilometer => Pace(totals.OverallSpeedMetersPerSecond);
    public double? AverageHeartRate => Round(totals.AverageHeartRate);
    public double? MaxHeartRate => Round(totals.MaxHeartRate);
    public double? AverageCadence => Round(totals.AverageCadence);
    public double? MaxCadence => Round(totals.MaxCadence);
    public double? AveragePowerWatts => Round(totals.AveragePowerWatts);
    public double? MaxPowerWatts => Round(totals.MaxPowerWatts);
    public double? NormalizedPowerWatts => Round(totals.NormalizedPowerWatts);
    public double? WorkKilojoules => Round(totals.WorkKilojoules);
    public double? AverageTemperatureCelsius => Round(totals.AverageTemperatureCelsius);
    public double? MinTemperatureCelsius => Round(totals.MinTemperatureCelsius);
    public double? MaxTemperatureCelsius => Round(totals.MaxTemperatureCelsius);
    public FigureSource? DistanceSource => totals.DistanceMeters is null ? null : totals.DistanceSource;
    public FigureSource? AscentSource => totals.ElevationGainMeters is null ? null : totals.AscentSource;

    public static double? Round(double? value, int decimals = 3) =>
        value is { } known && double.IsFinite(known) ? Math.Round(known, decimals) + 0.0 : null;

    private static double? Pace(double? metersPerSecond) => Round(1000 / metersPerSecond);
}
