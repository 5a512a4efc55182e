namespace RouteViewer.Core.Model;

/// <summary>A lap as the device wrote it. Its samples are those from its start time up to the next lap's.</summary>
public sealed record Lap(DateTimeOffset? StartTime)
{
    /// <summary>How long the device's timer ran.</summary>
    public double? TimerSeconds { get; init; }

    public double? DistanceMeters { get; init; }
    public double? Calories { get; init; }
}
