using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Writing;

/// <summary>
/// Writes GeoJSON by RFC 7946: a feature for each track and waypoint. Times and sensor values are arrays shaped like the coordinates.
/// </summary>
internal sealed class GeoJsonWriter(Utf8JsonWriter json)
{
    /// <summary>The JSON writer keeps everything until it is flushed.</summary>
    private const int FlushBytes = 32 * 1024;

    /// <summary>Under the names that togeojson and the tools built on it use.</summary>
    public static readonly (string Name, Channel Channel)[] PointValues =
    [
        ("times", Channel.Time),
        ("heart", Channel.HeartRate),
        ("cads", Channel.Cadence),
        ("powers", Channel.Power),
        ("atemps", Channel.Temperature),
        ("speeds", Channel.Speed),
    ];

    public static void Write(Export export, Stream output)
    {
        using var json = new Utf8JsonWriter(output, new JsonWriterOptions { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        var writer = new GeoJsonWriter(json);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        writer.WriteText("name", export.Title);
        json.WriteStartArray("features");
        foreach (var ride in export.Rides)
        {
            foreach (var track in ride.Activity.Tracks.Where(track => track.Samples.Latitude.HasValues))
            {
                writer.WriteTrack(track, ride);
            }

            foreach (var waypoint in ride.Activity.Waypoints)
            {
                writer.WriteWaypoint(waypoint);
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteTrack(Track track, Profile ride)
    {
        var (activity, samples) = (ride.Activity, track.Samples);
        var lines = Lines.Of(samples).SelectMany(rows => FlatLine.Cut(samples, rows)).ToList();
        StartFeature(activity.Tracks.Count == 1 ? activity.Name : track.Name ?? activity.Name, track.Description ?? activity.Description);
        WriteText("sport", activity.Sport);
        WriteText("kind", track.IsRoute || activity.Kind == ActivityKind.Planned ? "planned" : "recorded");
        WriteText("stroke", track.Style?.Color);
        json.WriteStartObject("coordinateProperties");
        foreach (var (name, channel) in PointValues.Where(values => samples[values.Channel].HasValues))
        {
            WriteEach(name, lines, vertex => WriteValue(channel, vertex.Row is { } row ? samples[channel].At(row) : null));
        }

        json.WriteEndObject();
        StartGeometry(lines.Count == 1 ? "LineString" : "MultiLineString");
        WriteEach("coordinates", lines, vertex => WritePosition(vertex.Position, vertex.Elevation));
        EndFeature();
    }

    private void WriteWaypoint(Waypoint waypoint)
    {
        StartFeature(waypoint.Name, waypoint.Description);
        WriteText("sym", waypoint.Symbol);
        WriteText("type", waypoint.Type);
        WriteText("time", Spelling.Time(waypoint.Time));
        StartGeometry("Point");
        json.WritePropertyName("coordinates");
        WritePosition(waypoint.Position, waypoint.ElevationMeters);
        EndFeature();
    }

    private void StartFeature(string? name, string? description)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("properties");
        WriteText("name", name);
        WriteText("description", description);
    }

    private void StartGeometry(string type)
    {
        json.WriteEndObject();
        json.WriteStartObject("geometry");
        json.WriteString("type", type);
    }

    private void EndFeature()
    {
        json.WriteEndObject();
        json.WriteEndObject();
        FlushIfFull();
    }

    /// <summary>An array with an item for each vertex; an array of such arrays where there are several lines.</summary>
    private void WriteEach(string name, List<List<FlatLine.Vertex>> lines, Action<FlatLine.Vertex> write)
    {
        json.WritePropertyName(name);
        if (lines is [var only])
        {
            WriteArray(only, write);
        }
        else
        {
            WriteArray(lines, line => WriteArray(line, write));
        }
    }

    private void WriteArray<T>(List<T> items, Action<T> write)
    {
        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
            FlushIfFull();
        }

        json.WriteEndArray();
    }

    private void WritePosition(Position position, double? elevation)
    {
        json.WriteStartArray();
        json.WriteNumberValue(Spelling.Rounded(position.Longitude, Spelling.DegreeDecimals));
        json.WriteNumberValue(Spelling.Rounded(position.Latitude, Spelling.DegreeDecimals));
        if (elevation is { } height)
        {
            json.WriteNumberValue(Spelling.Rounded(height));
        }

        json.WriteEndArray();
    }

    private void WriteValue(Channel channel, double? value)
    {
        if (channel != Channel.Time && value is { } number)
        {
            json.WriteNumberValue(Spelling.Rounded(number));
        }
        else
        {
            json.WriteStringValue(Spelling.Time(value));
        }
    }

    private void WriteText(string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    private void FlushIfFull()
    {
        if (json.BytesPending > FlushBytes)
        {
            json.Flush();
        }
    }
}
