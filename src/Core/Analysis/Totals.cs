namespace RouteViewer.Core.Analysis;

public enum FigureSource
{
    Computed,
    Device,
}

/// <summary>The figures of a ride or of a part of it. What the samples do not tell is null; nothing is NaN or infinite.</summary>
public sealed record Totals
{
    public DateTimeOffset? StartTime { get; init; }
    public DateTimeOffset? EndTime { get; init; }
    public FigureSource DistanceSource { get; init; }
    public FigureSource AscentSource { get; init; }
    public double? DistanceMeters { get; init; }
    public double? ElapsedSeconds { get; init; }
    public double? MovingSeconds { get; init; }
    public double? ElevationGainMeters { get; init; }
    public double? ElevationLossMeters { get; init; }
    public double? MinElevationMeters { get; init; }
    public double? MaxElevationMeters { get; init; }

    /// <summary>Net rise over distance, so about zero for a loop.</summary>
    public double? AverageGradePercent { get; init; }

    public double? MaxGradePercent { get; init; }
    public double? MinGradePercent { get; init; }

    /// <summary>Over the moving time.</summary>
    public double? AverageSpeedMetersPerSecond { get; init; }

    /// <summary>Over the elapsed time.</summary>
    public double? OverallSpeedMetersPerSecond { get; init; }

    public double? MaxSpeedMetersPerSecond { get; init; }
    public double? AverageHeartRate { get; init; }
    public double? MaxHeartRate { get; init; }

    /// <summary>Turns a minute, or on foot steps a minute. Zeros do not count.</summary>
    public double? AverageCadence { get; init; }

    public double? MaxCadence { get; init; }
    public double? AveragePowerWatts { get; init; }
    public double? MaxPowerWatts { get; init; }
    public double? NormalizedPowerWatts { get; init; }
    public double? WorkKilojoules { get; init; }
    public double? AverageTemperatureCelsius { get; init; }
    public double? MinTemperatureCelsius { get; init; }
    public double? MaxTemperatureCelsius { get; init; }

    /// <summary>An average can exceed the top speed where distance was gained in a pause, or by jitter that speeds leave out.</summary>
    internal Totals WithinTopSpeed() =>
        MaxSpeedMetersPerSecond is { } top && (AverageSpeedMetersPerSecond > top || OverallSpeedMetersPerSecond > top)
            ? this with
            {
                AverageSpeedMetersPerSecond = AverageSpeedMetersPerSecond > top ? top : AverageSpeedMetersPerSecond,
                OverallSpeedMetersPerSecond = OverallSpeedMetersPerSecond > top ? top : OverallSpeedMetersPerSecond,
            }
            : this;
}
