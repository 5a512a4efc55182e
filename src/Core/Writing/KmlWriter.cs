using System.Globalization;
using System.Net;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Writing;

/// <summary>Writes plain KML 2.2: lines that lie on the ground, and pins for the start, the end and the waypoints.</summary>
internal sealed class KmlWriter(XmlOutput xml)
{
    /// <summary>Stands out on aerial photographs of both forest and town.</summary>
    private const string DefaultColor = "#e8400c";

    private const double DefaultWidthPixels = 4;

    public static void Write(Export export, Stream output)
    {
        using var xml = new XmlOutput(output, "kml", ("", "http://www.opengis.net/kml/2.2"));
        new KmlWriter(xml).WriteDocument(export);
    }

    private void WriteDocument(Export export)
    {
        using var document = xml.Open("Document");
        WriteLabels(export.Title, export.About.Description);
        WritePinStyle("start", "#00ff00");
        WritePinStyle("end", "#ff0000");
        foreach (var ride in export.Rides)
        {
            using var folder = export.HasSeveral ? xml.Open("Folder") : (XmlOutput.OpenElement?)null;
            if (export.HasSeveral)
            {
                WriteLabels(ride.Activity.Name, ride.Activity.Description);
            }

            WriteRide(ride);
        }
    }

    private void WriteRide(Profile ride)
    {
        foreach (var track in ride.Activity.Tracks.Where(track => track.Samples.Latitude.HasValues))
        {
            WriteTrack(track, ride);
        }

        if (ride.Samples.Latitude.HasValues)
        {
            WritePin(new Waypoint(ride.Samples.Positions.First()) { Name = "Start" }, "#start");
            WritePin(new Waypoint(ride.Samples.Positions.Last()) { Name = "End" }, "#end");
        }

        foreach (var waypoint in ride.Activity.Waypoints)
        {
            WritePin(waypoint, styleUrl: null);
        }
    }

    private void WriteTrack(Track track, Profile ride)
    {
        using var placemark = xml.Open("Placemark");
        WriteLabels(ride.Activity.Tracks.Count == 1 ? ride.Activity.Name : track.Name ?? ride.Activity.Name, track.Description);
        if (!track.IsRoute && ride.Totals is { StartTime: { } start, EndTime: { } end })
        {
            using var span = xml.Open("TimeSpan");
            xml.Value("begin", Spelling.Time(start));
            xml.Value("end", Spelling.Time(end));
        }

        using (xml.Open("Style"))
        using (xml.Open("LineStyle"))
        {
            xml.Value("color", Abgr(track.Style?.Color ?? DefaultColor, track.Style?.Opacity ?? 1));
            xml.Value("width", Spelling.Number(track.Style?.WidthPixels ?? DefaultWidthPixels));
        }

        var lines = Lines.Of(track.Samples).ToList();
        using var several = lines.Count > 1 ? xml.Open("MultiGeometry") : (XmlOutput.OpenElement?)null;
        foreach (var rows in lines)
        {
            // A line needs two points.
            using var geometry = xml.Open(rows.Count > 1 ? "LineString" : "Point");
            xml.Value("tessellate", rows.Count > 1 ? "1" : null);
            using var coordinates = xml.Open("coordinates");
            rows.ForEach(row => xml.Append(Tuple(track.Samples.PositionAt(row)!.Value, track.Samples.Elevation.At(row)) + "\n"));
        }
    }

    private void WritePinStyle(string id, string color)
    {
        using var style = xml.Open("Style");
        xml.Attribute("id", id);
        using var icon = xml.Open("IconStyle");
        xml.Value("color", Abgr(color, opacity: 1));
    }

    private void WritePin(Waypoint waypoint, string? styleUrl)
    {
        using var placemark = xml.Open("Placemark");
        WriteLabels(waypoint.Name, waypoint.Description);
        xml.Value("styleUrl", styleUrl);
        using var point = xml.Open("Point");
        xml.Value("coordinates", Tuple(waypoint.Position, waypoint.ElevationMeters));
    }

    /// <summary>Viewers show a description as HTML, so it is escaped once more.</summary>
    private void WriteLabels(string? name, string? description)
    {
        xml.Text("name", name);
        xml.Text("description", WebUtility.HtmlEncode(description)?.Replace("\n", "<br>"));
    }

    private static string Tuple(Position position, double? height) =>
        $"{Spelling.Degrees(position.Longitude)},{Spelling.Degrees(position.Latitude)}"
        + (height is null ? "" : $",{Spelling.Number(height)}");

    private static string Abgr(string rgb, double opacity) =>
        string.Create(CultureInfo.InvariantCulture, $"{(int)Math.Round(opacity * byte.MaxValue):x2}{rgb[5..7]}{rgb[3..5]}{rgb[1..3]}");
}
