using System.Runtime.InteropServices;

namespace RouteViewer.Core.Geo;

/// <summary>A ride's lines, simplified and projected, in a form that thousands of can be drawn from without unpacking.</summary>
/// <param name="bytes">Little-endian <see cref="GridPoint"/>s. Every line has at least two, and is followed by <see cref="Lift"/>.</param>
public sealed class MapTrace(byte[] bytes)
{
    /// <summary>About the width of a road.</summary>
    private const double ToleranceMeters = 8;

    /// <summary>Beyond this the tolerance grows, and further lines are left out.</summary>
    private const int MaxPoints = 4000;

    private static readonly GridPoint Lift = new(-1, -1);

    public byte[] Bytes => bytes;

    internal ReadOnlySpan<GridPoint> Points => MemoryMarshal.Cast<byte, GridPoint>(bytes);

    public static MapTrace Of(IEnumerable<IReadOnlyList<Position>> lines)
    {
        List<GridPoint> points = [];
        foreach (var line in Simplification.Within([.. lines.Where(line => line.Count > 0).Take(MaxPoints)], ToleranceMeters, MaxPoints))
        {
            points.Add(GridPoint.Of(line[0]));
            foreach (var position in line.Count > 1 ? line.Skip(1) : line)
            {
                Extend(points, GridPoint.Of(position));
            }

            points.Add(Lift);
        }

        return new MapTrace(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(points)).ToArray());
    }

    /// <summary>Null where there is no line. As wide as the world for one that crosses the 180th meridian.</summary>
    public GridBox? Box()
    {
        var (left, top, right, bottom) = (int.MaxValue, int.MaxValue, -1, -1);
        foreach (var point in Points)
        {
            if (point != Lift)
            {
                (left, top, right, bottom) = (
                    Math.Min(left, point.X),
                    Math.Min(top, point.Y),
                    Math.Max(right, point.X),
                    Math.Max(bottom, point.Y)
                );
            }
        }

        return right < 0 ? null : new GridBox(left, top, right, bottom);
    }

    /// <summary>Whether any part of a line lies in the box.</summary>
    public bool Enters(GridBox box)
    {
        var points = Points;
        for (var i = 1; i < points.Length; i++)
        {
            if (Joins(points[i - 1], points[i]) && box.Clip(points[i - 1], points[i]) is not null)
            {
                return true;
            }
        }

        return false;
    }

    public List<Position[]> Lines()
    {
        List<Position[]> lines = [];
        for (var rest = Points; rest.IndexOf(Lift) is >= 0 and var end; rest = rest[(end + 1)..])
        {
            lines.Add(Array.ConvertAll(rest[..end].ToArray(), point => point.ToPosition()));
        }

        return lines;
    }

    /// <summary>Whether two neighbours in <see cref="Points"/> are on one line.</summary>
    internal static bool Joins(GridPoint a, GridPoint b) => a.X != Lift.X && b.X != Lift.X;

    /// <summary>A step across the 180th meridian leaves the map at one edge, and a new line comes in at the other.</summary>
    private static void Extend(List<GridPoint> points, GridPoint next)
    {
        var last = points[^1];
        if (Math.Abs(next.X - last.X) > GridPoint.World / 2)
        {
            var (exit, entry) = next.X < last.X ? (GridPoint.World - 1, 0) : (0, GridPoint.World - 1);
            var share = (double)Math.Abs(exit - last.X) / (GridPoint.World - Math.Abs(next.X - last.X));
            var y = (int)double.Lerp(last.Y, next.Y, share);
            points.AddRange([new(exit, y), Lift, new(entry, y)]);
        }

        points.Add(next);
    }
}
