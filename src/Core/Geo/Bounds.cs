namespace RouteViewer.Core.Geo;

/// <summary>A box in degrees. Longitudes lie within -180 to 180, so West is greater than East where it crosses that meridian.</summary>
public readonly record struct Bounds(double South, double West, double North, double East)
{
    /// <summary>Halfway between the edges, in degrees.</summary>
    public Position Center => new((South + North) / 2, Wgs84.Wrap(West + (WidthDegrees / 2)));

    internal double WidthDegrees => East >= West ? East - West : East - West + 360;

    /// <summary>The narrowest box around the positions, or null if there are none.</summary>
    public static Bounds? Of(IEnumerable<Position> positions)
    {
        var (south, north) = (double.PositiveInfinity, double.NegativeInfinity);
        var longitudes = new List<double>();
        foreach (var (latitude, longitude) in positions)
        {
            (south, north) = (Math.Min(south, latitude), Math.Max(north, latitude));
            longitudes.Add(Wgs84.Wrap(longitude));
        }

        if (longitudes.Count == 0)
        {
            return null;
        }

        var (west, east) = (longitudes.Min(), longitudes.Max());
        if (east - west > 180)
        {
            (west, east) = OutsideWidestGap(longitudes);
        }

        return new Bounds(south, west, north, east);
    }

    private static (double West, double East) OutsideWidestGap(List<double> longitudes)
    {
        longitudes.Sort();
        var (west, east) = (longitudes[0], longitudes[^1]);
        var widest = west + 360 - east;
        for (var i = 1; i < longitudes.Count; i++)
        {
            if (longitudes[i] - longitudes[i - 1] > widest)
            {
                (west, east) = (longitudes[i], longitudes[i - 1]);
                widest = west - east;
            }
        }

        return (west, east);
    }
}
