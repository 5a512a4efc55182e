namespace RouteViewer.Core.Analysis;

public sealed record AnalysisOptions
{
    /// <summary>A longer gap between two samples is a pause, unless the distance covered shows that the ride went on.</summary>
    public double PauseGapSeconds { get; init; } = 15;
}
