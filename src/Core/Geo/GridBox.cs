namespace RouteViewer.Core.Geo;

/// <summary>A point of the Web Mercator map, in whole steps from its north-west corner.</summary>
public readonly record struct GridPoint(int X, int Y)
{
    /// <summary>The steps round the equator, each 15 cm long.</summary>
    public const int World = 1 << 28;

    public static GridPoint Of(Position position)
    {
        var (x, y) = WebMercator.Project(position);
        return new(Math.Min((int)(x * World), World - 1), Math.Min((int)(y * World), World - 1));
    }

    public Position ToPosition() => WebMercator.Unproject((double)X / World, (double)Y / World);
}

/// <summary>A box of <see cref="GridPoint"/>s, edges included. It never crosses the 180th meridian.</summary>
public readonly record struct GridBox(int Left, int Top, int Right, int Bottom)
{
    /// <summary>One box, or two where the bounds cross the 180th meridian.</summary>
    public static GridBox[] Of(Bounds bounds)
    {
        var ((left, top), (right, bottom)) = (GridPoint.Of(new(bounds.North, bounds.West)), GridPoint.Of(new(bounds.South, bounds.East)));
        return left <= right ? [new(left, top, right, bottom)] : [new(left, top, GridPoint.World - 1, bottom), new(0, top, right, bottom)];
    }

    /// <summary>
    /// The part of a straight line that lies inside, as shares of its length; null where none does. Liang and Barsky's method.
    /// </summary>
    public (double From, double To)? Clip(GridPoint a, GridPoint b)
    {
        if (Math.Max(a.X, b.X) < Left || Math.Min(a.X, b.X) > Right || Math.Max(a.Y, b.Y) < Top || Math.Min(a.Y, b.Y) > Bottom)
        {
            return null;
        }

        var (across, down) = (Between(a.X, b.X, Left, Right), Between(a.Y, b.Y, Top, Bottom));
        var (from, to) = (Math.Max(across.From, down.From), Math.Min(across.To, down.To));
        return from <= to ? (from, to) : null;
    }

    private static (double From, double To) Between(int start, int end, int low, int high)
    {
        if (Math.Min(start, end) >= low && Math.Max(start, end) <= high)
        {
            return (0, 1);
        }

        var (atLow, atHigh) = ((double)(low - start) / (end - start), (double)(high - start) / (end - start));
        return (Math.Max(0, Math.Min(atLow, atHigh)), Math.Min(1, Math.Max(atLow, atHigh)));
    }
}
