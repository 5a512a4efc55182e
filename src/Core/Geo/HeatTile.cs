namespace RouteViewer.Core.Geo;

/// <summary>Counts, for each pixel of one map tile, the rides that pass through it.</summary>
public sealed class HeatTile
{
    /// <summary>Twice the size that a tile is shown at, for sharp lines on dense screens.</summary>
    public const int Pixels = 512;

    /// <summary>Any closer, and the corners of a <see cref="MapTrace"/> would be all there is to see.</summary>
    public const int MaxZoom = 16;

    /// <summary>Pixels are counted this far outside too, so that a line's width carries over into the next tile.</summary>
    public const int Margin = 4;

    private const int Side = Pixels + (2 * Margin);

    private readonly (int Rides, int LastRide)[] cells = new (int, int)[Side * Side];
    private readonly int shift;
    private int ride;

    public HeatTile(int zoom, int x, int y) => (Zoom, Box, shift) = (zoom, BoxOf(zoom, x, y), int.Log2(StepsPerPixel(zoom)));

    public int Zoom { get; }

    private GridBox Box { get; }

    /// <summary>From the tile's north-west corner; each may lie up to <see cref="Margin"/> outside.</summary>
    public int this[int x, int y] => cells[((y + Margin) * Side) + x + Margin].Rides;

    public static bool Exists(int zoom, int x, int y) => zoom is >= 0 and <= MaxZoom && Math.Min(x, y) >= 0 && Math.Max(x, y) < 1 << zoom;

    /// <summary>The tile with its margin.</summary>
    public static GridBox BoxOf(int zoom, int x, int y)
    {
        var steps = StepsPerPixel(zoom);
        var (left, top) = (((x * Pixels) - Margin) * steps, ((y * Pixels) - Margin) * steps);
        return new GridBox(left, top, left + (Side * steps) - 1, top + (Side * steps) - 1);
    }

    /// <summary>A ride counts once in a pixel, however often it comes by.</summary>
    public void Add(MapTrace trace)
    {
        ride++;
        var points = trace.Points;
        var box = Box;
        for (var i = 1; i < points.Length; i++)
        {
            var (a, b) = (points[i - 1], points[i]);
            if (MapTrace.Joins(a, b) && box.Clip(a, b) is var (from, to))
            {
                Draw(
                    Pixel(a.X - box.Left, b.X - a.X, from),
                    Pixel(a.Y - box.Top, b.Y - a.Y, from),
                    Pixel(a.X - box.Left, b.X - a.X, to),
                    Pixel(a.Y - box.Top, b.Y - a.Y, to)
                );
            }
        }
    }

    private static int StepsPerPixel(int zoom) => (GridPoint.World >> zoom) / Pixels;

    private int Pixel(int start, int length, double share) => Math.Clamp((int)(start + (length * share)) >> shift, 0, Side - 1);

    /// <summary>Bresenham's line.</summary>
    private void Draw(int x, int y, int lastX, int lastY)
    {
        var (width, height, right, down) = (Math.Abs(lastX - x), Math.Abs(lastY - y), Math.Sign(lastX - x), Math.Sign(lastY - y));
        for (var (error, left) = (width - height, Math.Max(width, height)); left >= 0; left--)
        {
            ref var cell = ref cells[(y * Side) + x];
            cell = (cell.LastRide == ride ? cell.Rides : cell.Rides + 1, ride);
            var twice = 2 * error;
            (x, error) = twice > -height ? (x + right, error - height) : (x, error);
            (y, error) = twice < width ? (y + down, error + width) : (y, error);
        }
    }
}
