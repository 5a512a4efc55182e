using System.Drawing;
using System.Globalization;
using System.Numerics;
using System.Text;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;

namespace RouteViewer.Web.Shared;

/// <summary>A route's shape fitted into a box, for drawing without a map. Waypoints stand in, as dots, where there is no line.</summary>
/// <param name="View">What the whole box shows of the world.</param>
/// <param name="Place">Gives the point of the box at which a position lies.</param>
internal sealed record RouteOutline(IReadOnlyList<IReadOnlyList<Vector2>> Lines, SizeF Size, Bounds View, Func<Position, Vector2> Place)
{
    /// <summary>About how many points the outline may have for each unit of the box's width.</summary>
    private const int PointsPerUnit = 3;

    public static RouteOutline? Of(Profile profile, int width, int height, int margin)
    {
        var samples = profile.Samples;
        var budget = width * PointsPerUnit;
        var stride = Math.Max(1, samples.Count / budget);
        var lines = samples
            .Segments.Take(budget)
            .Select(segment =>
                Enumerable
                    .Range(0, ((segment.End - segment.Start - 1) / stride) + 1)
                    .Select(step => segment.Start + (step * stride))
                    .Append(segment.End - 1)
            )
            .Select(indexes => indexes.Select(samples.PositionAt).OfType<Position>().ToList())
            .Where(line => line.Count > 0)
            .ToList();
        if (lines.Count == 0)
        {
            lines = [.. profile.Activity.Waypoints.Take(width).Select(waypoint => new List<Position> { waypoint.Position })];
        }

        return Of(lines, width, height, margin);
    }

    /// <param name="lines">None is empty. The outline has one line for each.</param>
    public static RouteOutline? Of(List<List<Position>> lines, int width, int height, int margin)
    {
        if (Bounds.Of(lines.SelectMany(line => line)) is not { } bounds)
        {
            return null;
        }

        var (left, top) = WebMercator.Project(new Position(bounds.North, bounds.West));
        var (right, bottom) = WebMercator.Project(new Position(bounds.South, bounds.East));
        var (spanX, spanY) = (Eastward(right - left), bottom - top);
        var scale = Math.Min((width - (2.0 * margin)) / Math.Max(spanX, 1e-12), (height - (2.0 * margin)) / Math.Max(spanY, 1e-12));
        Vector2 Place(Position position)
        {
            var (x, y) = WebMercator.Project(position);
            return new(
                (float)((width / 2.0) + (Math.IEEERemainder(x - left - (spanX / 2), 1) * scale)),
                (float)((height / 2.0) + ((y - top - (spanY / 2)) * scale))
            );
        }

        var (halfWidth, halfHeight) = (Math.Min(0.499, width / 2.0 / scale), height / 2.0 / scale);
        var northWest = WebMercator.Unproject(left + (spanX / 2) - halfWidth, top + (spanY / 2) - halfHeight);
        var southEast = WebMercator.Unproject(left + (spanX / 2) + halfWidth, top + (spanY / 2) + halfHeight);
        return new RouteOutline(
            [.. lines.Select(line => Spaced([.. line.Select(Place)]))],
            new SizeF(width, height),
            new Bounds(southEast.Latitude, northWest.Longitude, northWest.Latitude, southEast.Longitude),
            Place
        );
    }

    /// <summary>A path for each line.</summary>
    public IEnumerable<string> ToSvgPaths() => Lines.Select(line => (this with { Lines = [line] }).ToSvgPath());

    public string ToSvgPath()
    {
        var path = new StringBuilder();
        foreach (var line in Lines)
        {
            path.Append('M')
                .AppendJoin(' ', line.Select(point => string.Create(CultureInfo.InvariantCulture, $"{point.X:0.#} {point.Y:0.#}")));
        }

        return path.ToString();
    }

    /// <summary>A difference in Mercator x, going east across the 180th meridian where it must.</summary>
    private static double Eastward(double difference) => difference < -1e-12 ? difference + 1 : difference;

    /// <summary>Drops points too near the one before to be seen. The last stays, so that a single point draws as a dot.</summary>
    private static List<Vector2> Spaced(List<Vector2> line)
    {
        List<Vector2> kept = [line[0]];
        foreach (var point in line)
        {
            if (Vector2.Distance(point, kept[^1]) >= 1.5f)
            {
                kept.Add(point);
            }
        }

        return [.. kept, line[^1]];
    }
}
