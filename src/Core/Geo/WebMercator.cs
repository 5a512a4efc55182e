namespace RouteViewer.Core.Geo;

/// <summary>The projection of web map tiles, with the world as a unit square whose y runs from north to south.</summary>
public static class WebMercator
{
    /// <summary>The latitude at which the map is as high as it is wide.</summary>
    private const double EdgeLatitude = 85.0511287798066;

    /// <summary>Places beyond the map's upper or lower edge land on that edge.</summary>
    public static (double X, double Y) Project(Position p)
    {
        var latitude = double.DegreesToRadians(Math.Clamp(p.Latitude, -EdgeLatitude, EdgeLatitude));
        return (0.5 + (Wgs84.Wrap(p.Longitude) / 360), Math.Clamp(0.5 - (Math.Atanh(Math.Sin(latitude)) / Math.Tau), 0, 1));
    }

    /// <summary>An x outside 0 to 1 goes on round the world.</summary>
    public static Position Unproject(double x, double y) =>
        new(double.RadiansToDegrees(Math.Atan(Math.Sinh((0.5 - y) * Math.Tau))), Wgs84.Wrap((x - 0.5) * 360));
}
