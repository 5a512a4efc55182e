using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Model;

/// <summary>One row of <see cref="Samples"/>, in the units of <see cref="Channel"/>.</summary>
public record struct Sample
{
    public double? Time { get; set; }
    public Position? Position { get; set; }
    public double? Elevation { get; set; }
    public double? Distance { get; set; }
    public double? HeartRate { get; set; }
    public double? Cadence { get; set; }
    public double? Power { get; set; }
    public double? Temperature { get; set; }
    public double? Speed { get; set; }
    public bool? SensorPresent { get; set; }
}
