using static RouteViewer.Core.Geo.Wgs84;

namespace RouteViewer.Core.Geo;

/// <summary>The shortest way between two places on the WGS84 ellipsoid.</summary>
/// <remarks>
/// The series are Vincenty's. His iteration fails for nearly antipodal points, so the search runs over the
/// starting direction instead, as Karney does: the longitude reached grows with it, and a bracket always closes.
/// </remarks>
public static class Geodesic
{
    /// <summary>Up to this step in latitude and longitude, the tangent plane is right to half a millimetre.</summary>
    private const double ShortStepDegrees = 0.04;

    /// <summary>A hundredth of a millimetre: closer than this, a place is on the equator.</summary>
    private const double OnEquatorDegrees = 1e-10;

    /// <summary>Six micrometres on the equator.</summary>
    private const double CloseEnoughRadians = 1e-12;

    /// <summary>Enough for bisection alone to use up the digits of a double. About five are usual.</summary>
    private const int MaxTrials = 200;

    /// <summary>The distance, right to a millimetre for any two places.</summary>
    public static double Meters(Position a, Position b)
    {
        var north = Math.Abs(b.Latitude - a.Latitude);
        var east = Math.Abs(Wrap(b.Longitude - a.Longitude));
        if (north < ShortStepDegrees && east < ShortStepDegrees)
        {
            return OnTangentPlane((a.Latitude + b.Latitude) / 2, north, east);
        }

        // By symmetry, start from the place further from the equator and put it in the south.
        var (far, near) = Math.Abs(a.Latitude) >= Math.Abs(b.Latitude) ? (a.Latitude, b.Latitude) : (b.Latitude, a.Latitude);
        if (Math.Abs(far) < OnEquatorDegrees && east <= 180 * (1 - Flattening))
        {
            return EquatorRadiusMeters * double.DegreesToRadians(east);
        }

        return Search(Reduce(-Math.Abs(far)), Reduce(far > 0 ? -near : near), double.DegreesToRadians(east));
    }

    private static double OnTangentPlane(double latitude, double northDegrees, double eastDegrees)
    {
        var cos = Math.Cos(double.DegreesToRadians(latitude));
        var w = 1 - (EccentricitySquared * (1 - (cos * cos)));
        var north = northDegrees * (1 - EccentricitySquared) / w;
        var east = eastDegrees * cos;
        return EquatorRadiusMeters * double.DegreesToRadians(Math.Sqrt(((north * north) + (east * east)) / w));
    }

    /// <summary>The latitude on the auxiliary sphere, where geodesics are great circles.</summary>
    private static (double Sin, double Cos) Reduce(double latitude)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(latitude));
        var length = double.Hypot(sin * (1 - Flattening), cos);
        return (sin * (1 - Flattening) / length, cos / length);
    }

    private static double Search((double Sin, double Cos) from, (double Sin, double Cos) to, double longitude)
    {
        // The heading counts from east towards south: doubles are densest at zero, where the result is most sensitive.
        var (low, high) = (-Math.PI / 2, Math.PI / 2);
        var heading = Math.Atan2((from.Sin * to.Cos * Math.Cos(longitude)) - (from.Cos * to.Sin), to.Cos * Math.Sin(longitude));
        var lastMiss = double.PositiveInfinity;
        for (var trial = 1; ; trial++)
        {
            var (reached, slope, meters) = Follow(from, to, heading);
            var miss = reached - longitude;
            if (Math.Abs(miss) < CloseEnoughRadians || trial == MaxTrials)
            {
                return meters;
            }

            (low, high) = miss < 0 ? (heading, high) : (low, heading);
            var newton = heading - (miss / slope);
            heading = newton > low && newton < high && Math.Abs(miss) < lastMiss / 2 ? newton : (low + high) / 2;
            lastMiss = Math.Abs(miss);
        }
    }

    /// <summary>Follows a geodesic until it crosses the goal's latitude going north. Slope is, roughly, longitude per heading.</summary>
    private static (double Longitude, double Slope, double Meters) Follow(
        (double Sin, double Cos) from,
        (double Sin, double Cos) to,
        double heading
    )
    {
        var (south, east) = Math.SinCos(heading);
        var sinAlpha = east * from.Cos;
        var cosAlphaSquared = 1 - (sinAlpha * sinAlpha);
        var northAtStart = -south * from.Cos;
        var widening = from.Cos < -from.Sin ? (to.Cos - from.Cos) * (to.Cos + from.Cos) : (from.Sin - to.Sin) * (from.Sin + to.Sin);
        var northAtEnd = Math.Sqrt(Math.Max(0, (northAtStart * northAtStart) + widening));

        var start = Math.Atan2(from.Sin, northAtStart);
        var end = Math.Atan2(to.Sin, northAtEnd);
        var arc = end - start;
        var (sin, cos) = Math.SinCos(arc);
        var middle = Math.Cos(start + end);
        var second = cos * ((2 * middle * middle) - 1);

        var c = Flattening / 16 * cosAlphaSquared * (4 + (Flattening * (4 - (3 * cosAlphaSquared))));
        var longitude =
            Math.Atan2(sinAlpha * to.Sin, northAtEnd)
            - Math.Atan2(sinAlpha * from.Sin, northAtStart)
            - ((1 - c) * Flattening * sinAlpha * (arc + (c * sin * (middle + (c * second)))));

        var u = cosAlphaSquared * EccentricitySquared / (1 - EccentricitySquared);
        var a = 1 + (u / 16384 * (4096 + (u * (-768 + (u * (320 - (175 * u)))))));
        var b = u / 1024 * (256 + (u * (-128 + (u * (74 - (47 * u))))));
        var third = b / 6 * middle * ((4 * sin * sin) - 3) * ((4 * middle * middle) - 3);
        return (longitude, sin / northAtEnd, PolarRadiusMeters * a * (arc - (b * sin * (middle + (b / 4 * (second - third))))));
    }
}
