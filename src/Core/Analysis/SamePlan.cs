using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Analysis;

/// <summary>Two files hold one plan if a walker on each line can keep beside the other from start to finish.</summary>
internal static class SamePlan
{
    /// <summary>Exports thin a line by up to about this much. The next street is further away.</summary>
    private const double BesideMeters = 15;

    /// <summary>Thinning shortens a line by less than this share.</summary>
    private const double LengthShare = 0.01;

    public static bool Matches(Profile a, Profile b)
    {
        if (
            a.Totals.DistanceMeters is not { } lengthA
            || b.Totals.DistanceMeters is not { } lengthB
            || Math.Abs(lengthA - lengthB) > LengthShare * Math.Max(lengthA, lengthB)
        )
        {
            return false;
        }

        SpacePoint[] one = [.. a.Samples.Positions.Select(SpacePoint.Of)];
        SpacePoint[] other = [.. b.Samples.Positions.Select(SpacePoint.Of)];
        return one.Length > 0
            && other.Length > 0
            && one[0].MetersTo(other[0], other[0]) <= BesideMeters
            && one[^1].MetersTo(other[^1], other[^1]) <= BesideMeters
            && Follows(one, other)
            && Follows(other, one);
    }

    /// <summary>Whether every point lies beside the line, each no earlier on it than the one before.</summary>
    private static bool Follows(SpacePoint[] points, SpacePoint[] line)
    {
        var leg = 0;
        foreach (var point in points)
        {
            while (point.MetersTo(line[leg], line[Math.Min(leg + 1, line.Length - 1)]) > BesideMeters)
            {
                if (++leg == line.Length)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
