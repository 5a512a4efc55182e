using RouteViewer.Core.Model;

namespace RouteViewer.Support;

/// <summary>Writes samples as the text of GPX and TCX, apart from the product's own writers and easy to spoil.</summary>
public static class XmlFixtures
{
    public static string Gpx(string content) =>
        $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <gpx version="1.1" creator="Test" xmlns="http://www.topografix.com/GPX/1/1">{content}</gpx>
            """;

    public static string Gpx(Samples samples, string name = "Test ride") => Gpx(GpxTrack(samples, name));

    public static string GpxTrack(Samples samples, string name = "Test ride") =>
        $"<trk><name>{name}</name>{EachSegment(samples, "trkseg", GpxPoint)}</trk>";

    public static string Tcx(string content) =>
        $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <TrainingCenterDatabase xmlns="http://www.garmin.com/xmlschemas/TrainingCenterDatabase/v2">{content}</TrainingCenterDatabase>
            """;

    public static string Tcx(Samples samples) => Tcx($"<Activities>{TcxActivity(samples)}</Activities>");

    public static string TcxActivity(Samples samples, string sport = "Biking") =>
        $"""<Activity Sport="{sport}"><Lap StartTime="{Iso(samples.Time[0])}">{TcxTracks(samples)}</Lap></Activity>""";

    /// <summary>One <c>Track</c> for each segment.</summary>
    public static string TcxTracks(Samples samples) => EachSegment(samples, "Track", TcxPoint);

    private static string EachSegment(Samples samples, string element, Func<Sample, string> point) =>
        string.Concat(
            samples.Segments.Select(segment =>
                Element(
                    element,
                    string.Concat(Enumerable.Range(segment.Start, segment.End - segment.Start).Select(i => $"\n{point(samples[i])}"))
                )
            )
        );

    private static string GpxPoint(Sample sample) =>
        (sample.Position is var (latitude, longitude) ? $"""<trkpt lat="{latitude}" lon="{longitude}">""" : "<trkpt>")
        + Element("ele", sample.Elevation)
        + Element("time", Iso(sample.Time))
        + Element("extensions", Element("hr", sample.HeartRate) + Element("cad", sample.Cadence) + Element("power", sample.Power))
        + "</trkpt>";

    private static string TcxPoint(Sample sample) =>
        Element(
            "Trackpoint",
            Element("Time", Iso(sample.Time))
                + Element(
                    "Position",
                    Element("LatitudeDegrees", sample.Position?.Latitude) + Element("LongitudeDegrees", sample.Position?.Longitude)
                )
                + Element("AltitudeMeters", sample.Elevation)
                + Element("DistanceMeters", sample.Distance)
                + Element("HeartRateBpm", Element("Value", sample.HeartRate))
        );

    private static string Element(string name, object? content) => content is null or "" ? "" : $"<{name}>{content}</{name}>";

    private static string? Iso(double? seconds) => seconds is { } known ? $"{UnixTime.ToInstant(known):yyyy-MM-ddTHH:mm:ss.FFF}Z" : null;
}
