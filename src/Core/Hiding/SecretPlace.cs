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
    /// <summary>Offsets are laid out on a sphere a little larger than the Earth, so that none comes out longer than allowed.</summary>
    private const double SphereMeters = 6_400_000;

    public static SecretPlace At(Position anchor) => new(anchor, new Guid(RandomNumberGenerator.GetBytes(16)));

    public bool Serves(Position position) => Geodesic.Meters(Anchor, position) <= FalseCenters.ReachMeters;

    public HiddenSpot SpotFor(Position position) =>
        new(
            this,
            Math.Max(1, Math.Ceiling(Geodesic.Meters(Anchor, position) / FalseCenters.SlackStepMeters)) * FalseCenters.SlackStepMeters
        );

    /// <summary>The centres that the secret gives. Stored rides depend on them never changing.</summary>
    public FalseCenters ToFalseCenters()
    {
        List<Position> centers = [];
        var (center, offset) = (Anchor, 0.0);
        foreach (var (band, (_, maxOffset)) in FalseCenters.Bands.Index())
        {
            var bits = SHA256.HashData([.. Secret.ToByteArray(), (byte)band]);
            double Share(int at) => BinaryPrimitives.ReadUInt32LittleEndian(bits.AsSpan(at)) / (double)uint.MaxValue;
            center = Moved(center, Share(0) * Math.Tau, Math.Sqrt(Share(4)) * (maxOffset - offset));
            centers.Add(center);
            offset = maxOffset;
        }

        return new FalseCenters(centers[0], centers[1], centers[2], centers[3]);
    }

    private static Position Moved(Position from, double bearing, double meters)
    {
        var (sinLatitude, cosLatitude) = Math.SinCos(double.DegreesToRadians(from.Latitude));
        var (sinArc, cosArc) = Math.SinCos(meters / SphereMeters);
        var (outward, east) = ((cosLatitude * cosArc) - (sinLatitude * sinArc * Math.Cos(bearing)), sinArc * Math.Sin(bearing));
        var up = (sinLatitude * cosArc) + (cosLatitude * sinArc * Math.Cos(bearing));
        return new Position(
            double.RadiansToDegrees(Math.Atan2(up, double.Hypot(outward, east))),
            Math.IEEERemainder(from.Longitude + double.RadiansToDegrees(Math.Atan2(east, outward)), 360)
        );
    }
}

/// <summary>One position to hide, known only as lying within <paramref name="SlackMeters"/> of a secret place's anchor.</summary>
public sealed record HiddenSpot(SecretPlace Place, double SlackMeters)
{
    /// <summary>A circle that takes in everything within that distance of the position.</summary>
    public HiddenArea AreaFor(double hiddenMeters) => Place.ToFalseCenters().AreaFor(hiddenMeters, SlackMeters);
}
