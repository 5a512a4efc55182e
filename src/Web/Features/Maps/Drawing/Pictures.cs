using Sdcb.SimdCodecs.Jpeg;
using SkiaSharp;

namespace RouteViewer.Web.Features.Maps;

internal static class Pictures
{
    /// <summary>WhatsApp shows no larger picture for a link.</summary>
    private const int MaxJpegBytes = 300_000;

    /// <summary>Tried in turn until the picture is small enough.</summary>
    private static readonly int[] JpegQualities = [80, 60, 35];

    public static string ContentType(bool asJpeg) => asJpeg ? "image/jpeg" : "image/png";

    public static byte[] Make(int width, int height, bool asJpeg, Action<SKCanvas> draw)
    {
        using var bitmap = new SKBitmap(width, height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        using (var canvas = new SKCanvas(bitmap))
        {
            draw(canvas);
        }

        if (!asJpeg)
        {
            using var pixels = bitmap.PeekPixels();
            using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Sub, zLibLevel: 3))!;
            return png.ToArray();
        }

        return JpegQualities.Select(Jpeg).Where((jpeg, i) => jpeg.Length < MaxJpegBytes || i == JpegQualities.Length - 1).First();

        // Skia's own encoder is built without vector instructions, and takes several times as long.
        // Optimised Huffman tables would save up to a seventh of the bytes, but take as long as Skia again.
        byte[] Jpeg(int quality) =>
            JpegEncoder.Encode(bitmap.GetPixelSpan(), width, height, bitmap.BytesPerPixel, new JpegEncodeOptions { Quality = quality });
    }
}
