using System.Text.RegularExpressions;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading.Gpx;

/// <summary>Collects the named points of one line, leaving out names that a device merely counted up.</summary>
internal sealed partial class NamedPoints(int most)
{
    /// <summary>"Camp 1" to "Camp 3" may be every point of a short route; a device numbers many more.</summary>
    private const int MinNumberedPoints = 4;

    private readonly List<Waypoint> points = [];

    public void Add(in GpxPoint point)
    {
        if (
            point.Name is { } name
            && points.Count < most
            && !Serial().IsMatch(name)
            && point.ToWaypoint(WaypointKind.NamedPoint) is { } waypoint
        )
        {
            points.Add(waypoint);
        }
    }

    /// <summary>Names that differ only in their digits, and that most of the line's points have, say nothing.</summary>
    public IEnumerable<Waypoint> WorthShowing(int linePoints)
    {
        static string Stem(Waypoint point) => string.Concat(point.Name!.Where(c => !char.IsDigit(c)));
        var numbered = points
            .CountBy(Stem)
            .Where(stem => stem.Value >= MinNumberedPoints && stem.Value * 2 > Math.Min(linePoints, most))
            .Select(stem => stem.Key)
            .ToHashSet();
        return points.Where(point => !numbered.Contains(Stem(point)));
    }

    /// <summary>"017", "TP0042", "RPT 3".</summary>
    [GeneratedRegex(@"^(?:[RTW]P?T?P?|TRK|TRKPT|RTEPT)?[\s#_-]*\d+$", RegexOptions.IgnoreCase)]
    private static partial Regex Serial();
}
