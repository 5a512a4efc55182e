namespace RouteViewer.Core.Geo;

/// <summary>The ellipsoid that GPS positions refer to.</summary>
internal static class Wgs84
{
    public const double EquatorRadiusMeters = 6_378_137;
    public const double MetersPerDegree = EquatorRadiusMeters * Math.PI / 180;
    public const double Flattening = 1 / 298.257223563;
    public const double PolarRadiusMeters = EquatorRadiusMeters * (1 - Flattening);
    public const double EccentricitySquared = Flattening * (2 - Flattening);

    /// <summary>The same meridian, named by a number from -180 to 180.</summary>
    public static double Wrap(double longitude) => Math.Abs(longitude) <= 180 ? longitude : Math.IEEERemainder(longitude, 360);
}
