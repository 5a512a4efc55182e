using System.Text.Json;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;

namespace RouteViewer.Web.Data;

/// <summary>
/// Hidden places as they are stored. Version 0.1.0 stored a place's exact position and a secret in place of its false centres.
/// That form is still read, and gives the same circles.
/// </summary>
internal static class HiddenPlaceJson
{
    /// <summary>Only JSON in the form of 0.1.0 holds this text.</summary>
    public const string ExactMarker = "\"Anchor\"";

    public static string Write(FalseCenters centers) => JsonSerializer.Serialize(ToStored(centers), StoredJson.Options);

    public static string Write(HiddenPoint point) => JsonSerializer.Serialize(ToStored(point), StoredJson.Options);

    public static string Write(IEnumerable<HiddenPoint> points) => JsonSerializer.Serialize(points.Select(ToStored), StoredJson.Options);

    public static FalseCenters ReadCenters(string json) => ToCenters(JsonSerializer.Deserialize<Place>(json, StoredJson.Options)!);

    public static HiddenPoint ReadPoint(string json) => ToPoint(JsonSerializer.Deserialize<Point>(json, StoredJson.Options)!);

    public static List<HiddenPoint> ReadPoints(string json) => JsonSerializer.Deserialize<List<Point>>(json, StoredJson.Options)!.ConvertAll(ToPoint);

    /// <summary>The exact position of a place in the form of 0.1.0; null for any other.</summary>
    public static Position? ReadExactPosition(string json) => JsonSerializer.Deserialize<Place>(json, StoredJson.Options)!.Anchor;

    private static Place ToStored(FalseCenters centers) => new([centers.Within100, centers.Within200, centers.Within400, centers.Within800], null, null);

    private static Point ToStored(HiddenPoint point) => new(ToStored(point.Centers), point.SlackMeters);

    private static HiddenPoint ToPoint(Point point) => new(ToCenters(point.Place), point.SlackMeters);

    private static FalseCenters ToCenters(Place place) => place switch
    {
        { Centers: [var first, var second, var third, var fourth] } => new FalseCenters(first, second, third, fourth),
        { Anchor: { } anchor, Secret: { } secret } => new SecretPlace(anchor, secret).ToFalseCenters(),
        _ => throw new InvalidDataException("A hidden place is stored in a form that this version does not know."),
    };

    private sealed record Place(Position[]? Centers, Position? Anchor, Guid? Secret);

    private sealed record Point(Place Place, double SlackMeters);
}
