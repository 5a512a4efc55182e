using System.Text.Json;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Writing;

namespace RouteViewer.Core.Reading.GeoJson;

/// <summary>Takes lines and polygons' rings as tracks, and points as waypoints. A member of the wrong type counts as absent.</summary>
internal sealed class GeoJsonReader(LimitCounter limitCounter, RepairLog log)
{
    private readonly List<Track> tracks = [];
    private readonly List<Waypoint> waypoints = [];
    private string? sportName;
    private bool isGeoJson;

    /// <summary>Null where the JSON is of another kind.</summary>
    public Activity? Read(JsonElement root)
    {
        Walk(root, default);
        var activity = new Activity { Tracks = tracks, Waypoints = waypoints };
        return !isGeoJson
            ? null
            : activity with
            {
                Name = TextOf(root, "name") ?? tracks.Select(track => track.Name).FirstOrDefault(name => name is not null),
                Description = tracks is [var only] ? only.Description : null,
                Sport = SportNames.Recognise(sportName) ?? Sports.Other,
                Variant = VariantNames.In(sportName),
            };
    }

    private static JsonElement Member(JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var member) ? member : default;

    private static IEnumerable<JsonElement> Items(JsonElement list) =>
        list.ValueKind == JsonValueKind.Array ? list.EnumerateArray() : Enumerable.Empty<JsonElement>();

    private static string? TextOf(JsonElement parent, string name) => Texts.Paragraphs(TextOf(Member(parent, name)));

    private static string? TextOf(JsonElement value) => value.ValueKind == JsonValueKind.String ? value.GetString() : null;

    private static double? NumberOf(JsonElement value) =>
        Numbers.Parse(value.ValueKind == JsonValueKind.Number ? value.GetRawText() : TextOf(value));

    private static Sample PointOf(JsonElement coordinates) =>
        Items(coordinates).Take(3).Select(NumberOf).ToList() is [{ } longitude, { } latitude, .. var rest]
            ? new Sample { Position = new Position(latitude, longitude), Elevation = rest.FirstOrDefault() }
            : default;

    /// <summary>The lists of positions in some coordinates, however deeply they are nested.</summary>
    private static IEnumerable<JsonElement> LinesIn(JsonElement coordinates) =>
        Items(Items(coordinates).FirstOrDefault()).FirstOrDefault().ValueKind is JsonValueKind.Array or JsonValueKind.Undefined
            ? Items(coordinates).SelectMany(LinesIn)
            : [coordinates];

    private static IEnumerable<JsonElement> Flattened(JsonElement values) =>
        Items(values).SelectMany(item => item.ValueKind == JsonValueKind.Array ? Flattened(item) : [item]);

    /// <param name="properties">The feature's. They describe its first line or point alone, so that they are read once.</param>
    private void Walk(JsonElement node, JsonElement properties)
    {
        var coordinates = Member(node, "coordinates");
        var type = TextOf(node, "type");
        isGeoJson |= type is "Feature" or "FeatureCollection" || (type is not null && coordinates.ValueKind == JsonValueKind.Array);

        // An object's members say what it is, so that a misspelt type loses nothing.
        if (Member(node, "geometry") is { ValueKind: JsonValueKind.Object } geometry)
        {
            Walk(geometry, Member(node, "properties"));
        }
        else if (type is not null && coordinates.ValueKind == JsonValueKind.Array)
        {
            AddGeometry(type, coordinates, properties);
        }
        else
        {
            foreach (var child in Items(node).Concat(Items(Member(node, "features"))).Concat(Items(Member(node, "geometries"))))
            {
                Walk(child, properties);
                properties = default;
            }
        }
    }

    private void AddGeometry(string type, JsonElement coordinates, JsonElement properties)
    {
        var isOnePosition = Items(coordinates).FirstOrDefault().ValueKind is JsonValueKind.Number or JsonValueKind.String;
        if (!isOnePosition && !type.Contains("point", StringComparison.OrdinalIgnoreCase))
        {
            AddTrack(coordinates, properties);
            return;
        }

        foreach (var point in isOnePosition ? [coordinates] : Items(coordinates))
        {
            AddWaypoint(PointOf(point), properties);
            properties = default;
        }
    }

    private void AddTrack(JsonElement coordinates, JsonElement properties)
    {
        limitCounter.CountPart();
        var builder = new SamplesBuilder();
        foreach (var line in LinesIn(coordinates))
        {
            builder.StartSegment();
            foreach (var point in Items(line))
            {
                limitCounter.CountPoint();
                builder.Add(PointOf(point));
            }
        }

        var samples = builder.Build();
        foreach (var (name, channel) in GeoJsonWriter.PointValues)
        {
            // Older versions of togeojson put the times directly among the properties.
            var list = Member(Member(properties, "coordinateProperties"), name);
            list = list.ValueKind == JsonValueKind.Undefined && channel == Channel.Time ? Member(properties, "coordTimes") : list;
            if (Flattened(list).Count() == samples.Count)
            {
                Func<JsonElement, double?> read = channel == Channel.Time ? TimeOf : NumberOf;
                samples = samples.With(channel, new Column([.. Flattened(list).Select(value => read(value) ?? double.NaN)]));
            }
        }

        sportName ??= TextOf(properties, "sport") ?? TextOf(properties, "type");
        tracks.Add(
            new Track(samples)
            {
                Name = TextOf(properties, "name") ?? TextOf(properties, "title"),
                Description = TextOf(properties, "description") ?? TextOf(properties, "desc"),
                IsRoute = TextOf(properties, "kind") == "planned",
                Style = LineStyles.UnlessEmpty(new LineStyle { Color = LineStyles.ParseColor(TextOf(properties, "stroke")) }),
            }
        );
    }

    private void AddWaypoint(Sample point, JsonElement properties)
    {
        limitCounter.CountWaypoint();
        if (point.Position is { } position)
        {
            waypoints.Add(
                new Waypoint(position)
                {
                    Name = TextOf(properties, "name") ?? TextOf(properties, "title"),
                    Description = TextOf(properties, "description") ?? TextOf(properties, "desc"),
                    Symbol = TextOf(properties, "sym"),
                    Type = TextOf(properties, "type"),
                    ElevationMeters = point.Elevation,
                    Time = Timestamps.ToInstant(Timestamps.Parse(TextOf(properties, "time"))?.Seconds),
                }
            );
        }
    }

    private double? TimeOf(JsonElement value) =>
        Timestamps.Read(value.ValueKind == JsonValueKind.Number ? value.GetRawText() : TextOf(value), log);
}
