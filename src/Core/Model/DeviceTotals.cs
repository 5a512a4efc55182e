namespace RouteViewer.Core.Model;

/// <summary>What the device reported for the whole ride. Editing or clipping a ride drops these.</summary>
public sealed record DeviceTotals
{
    public double? DistanceMeters { get; init; }
    public double? AscentMeters { get; init; }
    public double? DescentMeters { get; init; }
    public double? TimerSeconds { get; init; }
    public double? MaxSpeedMetersPerSecond { get; init; }
    public double? NormalizedPowerWatts { get; init; }
    public double? Calories { get; init; }
}
