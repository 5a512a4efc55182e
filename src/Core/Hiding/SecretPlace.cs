using System.Buffers.Binary;
using System.Security.Cryptography;
using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Hiding;

/// <summary>
/// A place that an owner hides, with the secret that moves its circle off centre. It is made once and serves every ride and
/// zone nearby, so all of them are cut by circles around the same false centre, and averaging them finds only that.
/// </summary>
public sealed record SecretPlace(Position Anchor, Guid Secret)
{
    /// <summary>Rides from one door start this far apart when the receiver is slow to find itself.</summary>
    private const double ReachMeters = 500;

    /// <summary>Room for the distance from the anchor is given in such steps, so that the radius says little about it.</summary>
    private const double SlackStepMeters = 100;

    /// <summary>Offsets are laid out on a sphere a little larger than the Earth, so that none comes out longer than allowed.</summary>
    private const double SphereMeters = 6_400_000;

    /// <summary>
    /// How far the centre may lie from the anchor, by the distance to hide. Each step starts from the centre of the one
    /// before, so seeing a larger circle of a place adds nothing to seeing a smaller one.
    /// </summary>
    private static readonly (double FromMeters, double MaxOffsetMeters)[] Bands = [(0, 100), (400, 200), (800, 400), (1600, 800)];

    public static SecretPlace At(Position anchor) => new(anchor, new Guid(RandomNumberGenerator.GetBytes(16)));

    public bool Serves(Position position) => Geodesic.Meters(Anchor, position) <= ReachMeters;

    public HiddenSpot SpotFor(Position position) =>
        new(this, Math.Max(1, Math.Ceiling(Geodesic.Meters(Anchor, position) / SlackStepMeters)) * SlackStepMeters);

    /// <summary>A circle that takes in everything within that distance of the anchor, and more. Stored rides depend on it never changing.</summary>
    internal HiddenArea AreaFor(double hiddenMeters, double slackMeters)
    {
        var (center, offset) = (Anchor, 0.0);
        foreach (var (band, (_, maxOffset)) in Bands.TakeWhile(band => band.FromMeters <= hiddenMeters).Index())
        {
            var bits = SHA256.HashData([.. Secret.ToByteArray(), (byte)band]);
            double Share(int at) => BinaryPrimitives.ReadUInt32LittleEndian(bits.AsSpan(at)) / (double)uint.MaxValue;
            center = Moved(center, Share(0) * Math.Tau, Math.Sqrt(Share(4)) * (maxOffset - offset));
            offset = maxOffset;
        }

        return new HiddenArea(center, hiddenMeters + offset + slackMeters);
    }

    private static Position Moved(Position from, double bearing, double meters)
    {
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(from.Latitude));
        var (sinArc, cosArc) = Math.SinCos(meters / SphereMeters);
        var (outward, east) = ((cosLatitude * cosArc) - (sinLatitude * sinArc * Math.Cos(bearing)), sinArc * Math.Sin(bearing));
        var up = (sinLatitude * cosArc) + (cosLatitude * sinArc * Math.Cos(bearing));
        return new Position(
            double.RadiansToDegrees(Math.Atan2(up, double.Hypot(outward, east))),
            Math.IEEERemainder(from.Longitude + double.RadiansToDegrees(Math.Atan2(east, outward)), 360));
    }
}

/// <summary>One position to hide, known only as lying within <paramref name="SlackMeters"/> of a secret place's anchor.</summary>
public sealed record HiddenSpot(SecretPlace Place, double SlackMeters)
{
    /// <summary>A circle that takes in everything within that distance of the position.</summary>
    public HiddenArea AreaFor(double hiddenMeters) => Place.AreaFor(hiddenMeters, SlackMeters);
}
