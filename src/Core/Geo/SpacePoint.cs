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

    /// <summary>How far it is to the nearest point of the straight line between two others.</summary>
    public double MetersTo(SpacePoint start, SpacePoint end)
    {
        var (line, offset) = (end - start, this - start);
        var lengthSquared = line.Dot(line);
        var miss = lengthSquared > 0 ? offset - (line * Math.Clamp(offset.Dot(line) / lengthSquared, 0, 1)) : offset;
        return Math.Sqrt(miss.Dot(miss));
    }

    private double Dot(SpacePoint other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);
}
