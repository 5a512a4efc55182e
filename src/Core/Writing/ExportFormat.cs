using RouteViewer.Core.Analysis;
using RouteViewer.Core.Writing.Fit;

namespace RouteViewer.Core.Writing;

/// <summary>A format that activities can be written in.</summary>
public sealed class ExportFormat
{
    private readonly Action<Export, Stream> write;

    private ExportFormat(string name, string contentType, Action<Export, Stream> write) =>
        (Name, ContentType, this.write) = (name, contentType, write);

    public static ExportFormat Gpx { get; } = new("GPX", "application/gpx+xml", GpxWriter.Write) { NeedsPositions = true };
    public static ExportFormat Tcx { get; } = new("TCX", "application/vnd.garmin.tcx+xml", TcxWriter.Write);
    public static ExportFormat Fit { get; } = new("FIT", "application/vnd.ant.fit", FitWriter.Write);

    public static IReadOnlyList<ExportFormat> All { get; } =
    [
        Gpx,
        Tcx,
        Fit,
        new("KML", "application/vnd.google-earth.kml+xml", KmlWriter.Write) { NeedsPositions = true },
        new("GeoJSON", "application/geo+json", GeoJsonWriter.Write) { NeedsPositions = true },
        new("CSV", "text/csv; charset=utf-8", CsvWriter.Write),
    ];

    public string Name { get; }

    /// <summary>Without the dot.</summary>
    public string Extension => Name.ToLowerInvariant();

    public string ContentType { get; }

    private bool NeedsPositions { get; init; }

    /// <summary>By name or extension in any case, with or without the dot.</summary>
    public static ExportFormat? Named(string name) =>
        All.FirstOrDefault(format => format.Name.Equals(name.TrimStart('.'), StringComparison.OrdinalIgnoreCase));

    /// <summary>False where the file would be valid but have no point in it, as for an indoor ride in GPX.</summary>
    public bool Suits(Profile ride) => !NeedsPositions || ride.Samples.Latitude.HasValues || ride.Activity.Waypoints.Count > 0;

    /// <summary>Writes one complete file as it goes, and leaves the stream open.</summary>
    public void Write(Export export, Stream output) => write(export, output);
}
