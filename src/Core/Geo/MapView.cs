namespace RouteViewer.Core.Geo;

/// <summary>Where a map looks, and the box that it was fitted to.</summary>
public sealed record MapView(Position Center, int Zoom, Bounds Bounds)
{
    private const int TilePixels = 256;

    /// <summary>Room on each side for a marker that stands on the edge of the box.</summary>
    private const int MarginPixels = 24;

    /// <summary>A few streets: any closer, and a single point has no surroundings to be recognised by.</summary>
    private const int ClosestZoom = 17;

    /// <summary>The closest whole zoom level at which all of the box shows in a viewport of that size.</summary>
    public static MapView Fit(Bounds bounds, int widthPixels, int heightPixels)
    {
        var (left, top) = WebMercator.Project(new Position(bounds.North, bounds.West));
        var (_, bottom) = WebMercator.Project(new Position(bounds.South, bounds.West));
        var width = bounds.WidthDegrees / 360;
        var zoom = Math.Min(ZoomFor(width, widthPixels), ZoomFor(bottom - top, heightPixels));
        return new MapView(WebMercator.Unproject(left + (width / 2), (top + bottom) / 2), zoom, bounds);
    }

    private static int ZoomFor(double shareOfWorld, int pixels)
    {
        var room = Math.Max(1, Math.Max(pixels / 2.0, pixels - (2.0 * MarginPixels)));
        return shareOfWorld > 0 ? (int)Math.Clamp(Math.Floor(Math.Log2(room / TilePixels / shareOfWorld)), 0, ClosestZoom) : ClosestZoom;
    }
}
