using RouteViewer.Web.Features.Maps;
using SkiaSharp;

namespace RouteViewer.Web.Tests.Features.Maps;

[Trait("Engine", "Any")]
public class PicturesTests
{
    [Theory, InlineData(true), InlineData(false)]
    public void A_picture_of_an_odd_size_keeps_its_colour_to_the_last_pixel(bool asJpeg)
    {
        using var picture = SKBitmap.Decode(Pictures.Make(333, 77, asJpeg, canvas => canvas.Clear(new SKColor(220, 120, 20))));

        var corner = picture.GetPixel(332, 76);
        Assert.Equal((333, 77), (picture.Width, picture.Height));
        Assert.All(new[] { corner.Red - 220, corner.Green - 120, corner.Blue - 20 }, error => Assert.InRange(error, -3, 3));
    }

    [Fact]
    public void Even_noise_fits_into_the_300_kB_that_a_chat_shows()
    {
        using var noise = new SKBitmap(1200, 630, SKColorType.Rgb888x, SKAlphaType.Opaque);
        new Random(1).NextBytes(noise.GetPixelSpan());

        var jpeg = Pictures.Make(noise.Width, noise.Height, asJpeg: true, canvas => canvas.DrawBitmap(noise, 0, 0));

        // Anything much smaller would have lost the noise.
        Assert.InRange(jpeg.Length, 150_000, 300_000);
    }
}
