namespace RouteViewer.Core.Geo;

/// <summary>A place in metres from the centre of the Earth. Geometry here has no seam at 180 degrees or at the poles.</summary>
internal readonly record struct SpacePoint(double X, double Y, double Z)
{
    public static SpacePoint operator -(SpacePoint a, SpacePoint b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static SpacePoint operator *(SpacePoint a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static SpacePoint Of(Position position)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(position.Latitude));
        var (y, x) = Math.SinCos(double.DegreesToRadians(position.Longitude));
        var radius = Wgs84.EquatorRadiusMeters / Math.Sqrt(1 - (Wgs84.EccentricitySquared * sin * sin));
        return new SpacePoint(radius * cos * x, radius * cos * y, radius * (1 - Wgs84.EccentricitySquared) * sin);
    }

    /// <summary>How far it is to another point, in a straight line.</summary>
    public double MetersTo(SpacePoint other) => Math.Sqrt((this - other).Dot(this - other));

    /// <summary>How far it is to the nearest point of the straight line between two others.</summary>
    public double MetersTo(SpacePoint start, SpacePoint end) => Math.Sqrt(new SpaceLeg(start, end).SquaredMetersTo(this));

    public double Dot(SpacePoint other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);
}

/// <summary>The straight line between two places, made ready for measuring many others against it.</summary>
internal readonly struct SpaceLeg
{
    /// <summary>A leg shorter than a nanometre is a point.</summary>
    private const double Nothing = 1e-18;

    private readonly SpacePoint start;
    private readonly SpacePoint line;
    private readonly double perLengthSquared;

    public SpaceLeg(SpacePoint start, SpacePoint end)
    {
        (this.start, line) = (start, end - start);
        perLengthSquared = line.Dot(line) is > Nothing and var squared ? 1 / squared : 0;
    }

    public double SquaredMetersTo(SpacePoint point)
    {
        var offset = point - start;
        var miss = offset - (line * double.ClampNative(offset.Dot(line) * perLengthSquared, 0, 1));
        return miss.Dot(miss);
    }
}
