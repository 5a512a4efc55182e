using RouteViewer.Core.Geo;
using SkiaSharp;

namespace RouteViewer.Web.Features.Library;

/// <summary>Paints a heat tile. The scale is the same on every tile, and its colours read on a light map and on a dark one.</summary>
internal static class HeatPicture
{
    /// <summary>Raise it when the same rides would be painted differently, so that browsers fetch their tiles again.</summary>
    public const int Version = 1;

    /// <summary>From this many rides on, a way has the hottest colour. The scale up to it is logarithmic.</summary>
    private const int HottestRides = 200;

    /// <summary>Below this zoom level a ride is a speck, so it is painted with a wider brush.</summary>
    private const int RegionZoom = 7;

    private static readonly SKColor[] Scale =
    [
        new(0x5b, 0x6c, 0xf0),
        new(0xa8, 0x3c, 0xd8),
        new(0xe6, 0x22, 0x5c),
        new(0xf7, 0x62, 0x1e),
        new(0xff, 0xb0, 0x20),
    ];

    public static byte[] Png(HeatTile tile)
    {
        var heat = Spread(tile, radius: tile.Zoom < RegionZoom ? HeatTile.Margin : 2.4f);
        using var bitmap = new SKBitmap(HeatTile.Pixels, HeatTile.Pixels, SKColorType.Bgra8888, SKAlphaType.Unpremul);
        using var pixmap = bitmap.PeekPixels();
        var pixels = pixmap.GetPixelSpan<SKColor>();
        for (var i = 0; i < heat.Length; i++)
        {
            pixels[i] = heat[i] > 0 ? ColorOf(heat[i]) : default;
        }

        using var png = pixmap.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 3))!;
        return png.ToArray();
    }

    /// <summary>Blurs the counts with a round brush, weighted so that the middle of a single line comes to one.</summary>
    private static float[] Spread(HeatTile tile, float radius)
    {
        const int Margin = HeatTile.Margin;
        var reach = Enumerable.Range(-Margin, (2 * Margin) + 1).ToList();
        var brush = reach
            .SelectMany(y => reach.Select(x => (X: x, Y: y, Weight: Math.Clamp(radius - float.Hypot(x, y), 0, 1))))
            .Where(dab => dab.Weight > 0)
            .ToArray();
        var scale = 1 / brush.Where(dab => dab.Y == 0).Sum(dab => dab.Weight);
        var heat = new float[HeatTile.Pixels * HeatTile.Pixels];
        for (var y = -Margin; y < HeatTile.Pixels + Margin; y++)
        {
            for (var x = -Margin; x < HeatTile.Pixels + Margin; x++)
            {
                var rides = tile[x, y];
                foreach (var dab in rides > 0 ? brush : [])
                {
                    if ((uint)(x + dab.X) < HeatTile.Pixels && (uint)(y + dab.Y) < HeatTile.Pixels)
                    {
                        heat[((y + dab.Y) * HeatTile.Pixels) + x + dab.X] += rides * dab.Weight * scale;
                    }
                }
            }
        }

        return heat;
    }

    /// <summary>The rounding leaves few colours, which keeps the file small.</summary>
    private static SKColor ColorOf(float rides)
    {
        var place = MathF.Round(Math.Clamp(MathF.Log(rides, HottestRides), 0, 1) * (Scale.Length - 1) * 8) / 8;
        var (low, high) = (Scale[(int)place], Scale[(int)MathF.Ceiling(place)]);
        byte Mix(byte from, byte to) => (byte)float.Lerp(from, to, place % 1);
        return new SKColor(
            Mix(low.Red, high.Red),
            Mix(low.Green, high.Green),
            Mix(low.Blue, high.Blue),
            (byte)(MathF.Ceiling(MathF.Sqrt(Math.Min(rides, 1)) * 8) * 29)
        );
    }
}
