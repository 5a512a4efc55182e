using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Hiding;

/// <summary>
/// The centres of the circles that hide one place: one for each band of distances, up to 100, 200, 400 and 800 m from the place.
/// They are all that must be stored to cut the same circles again, and the place itself cannot be worked out from them.
/// </summary>
public sealed record FalseCenters(Position Within100, Position Within200, Position Within400, Position Within800)
{
    /// <summary>Rides from one door start this far apart when the receiver is slow to find itself.</summary>
    internal const double ReachMeters = 500;

    /// <summary>Room for the distance from the centre is given in such steps, so that the radius says little about it.</summary>
    internal const double SlackStepMeters = 100;

    /// <summary>
    /// How far the centre may lie from the place, by the distance to hide. Each centre is moved from the one before, so seeing a
    /// larger circle of a place adds nothing to seeing a smaller one.
    /// </summary>
    internal static readonly (double FromMeters, double MaxOffsetMeters)[] Bands = [(0, 100), (400, 200), (800, 400), (1600, 800)];

    /// <summary>New random centres for a position.</summary>
    public static FalseCenters Around(Position position) => SecretPlace.At(position).ToFalseCenters();

    /// <summary>Whether a position is near enough to be hidden around these centres.</summary>
    public bool Serves(Position position) => Geodesic.Meters(Within100, position) <= ReachMeters;

    /// <summary>Whether the circles with that slack take in the whole hidden distance around a position.</summary>
    public bool Covers(Position position, double slackMeters) => SlackFor(position) <= slackMeters;

    /// <summary>How much a circle must be widened to take in a position that lies beyond the first band's offset.</summary>
    public double SlackFor(Position position) =>
        Math.Max(1, Math.Ceiling((Geodesic.Meters(Within100, position) - Bands[0].MaxOffsetMeters) / SlackStepMeters)) * SlackStepMeters;

    /// <summary>
    /// A circle that takes in everything within that distance of a position with that slack. Stored rides depend on it never changing.
    /// </summary>
    public HiddenArea AreaFor(double hiddenMeters, double slackMeters)
    {
        var band = Math.Max(0, Array.FindLastIndex(Bands, band => band.FromMeters <= hiddenMeters));
        Position[] centers = [Within100, Within200, Within400, Within800];
        return new HiddenArea(centers[band], hiddenMeters + Bands[band].MaxOffsetMeters + slackMeters);
    }
}
