using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;

namespace RouteViewer.Web.Storage;

/// <summary>
/// Hidden places as they are stored. Version 0.1.0 stored a place's exact position and a secret in place of its false centres.
/// That form is still read, and gives the same circles.
/// </summary>
internal static class HiddenPlaceJson
{
    /// <summary>Only JSON in the form of 0.1.0 holds this text.</summary>
    public const string ExactMarker = "\"Anchor\"";

    public static string Write(FalseCenters centers) => StoredJson.Write(ToStored(centers));

    public static string Write(HiddenPoint point) => StoredJson.Write(ToStored(point));

    public static string Write(IEnumerable<HiddenPoint> points) => StoredJson.Write(points.Select(ToStored));

    public static FalseCenters ReadCenters(string json) => ToCenters(StoredJson.Read<StoredPlace>(json));

    public static HiddenPoint ReadPoint(string json) => ToPoint(StoredJson.Read<StoredPoint>(json));

    public static List<HiddenPoint> ReadPoints(string json) => StoredJson.Read<List<StoredPoint>>(json).ConvertAll(ToPoint);

    /// <summary>The exact position of a place in the form of 0.1.0; null for any other.</summary>
    public static Position? ReadExactPosition(string json) => StoredJson.Read<StoredPlace>(json).Anchor;

    private static StoredPlace ToStored(FalseCenters centers) =>
        new([centers.Within100, centers.Within200, centers.Within400, centers.Within800], null, null);

    private static StoredPoint ToStored(HiddenPoint point) => new(ToStored(point.Centers), point.SlackMeters);

    private static HiddenPoint ToPoint(StoredPoint point) => new(ToCenters(point.Place), point.SlackMeters);

    private static FalseCenters ToCenters(StoredPlace place) =>
        place switch
        {
            { Centers: [var first, var second, var third, var fourth] } => new FalseCenters(first, second, third, fourth),
            { Anchor: { } anchor, Secret: { } secret } => new SecretPlace(anchor, secret).ToFalseCenters(),
            _ => throw new InvalidDataException("A hidden place is stored in a form that this version does not know."),
        };

    internal sealed record StoredPlace(Position[]? Centers, Position? Anchor, Guid? Secret);

    internal sealed record StoredPoint(StoredPlace Place, double SlackMeters);
}
