using RouteViewer.Web.Shared;
using SkiaSharp;

namespace RouteViewer.Web.Features.Sharing;

/// <summary>The picture that other sites show for a link: name, figures, route, towns, and a profile or a photo. It has no tiles.</summary>
internal static class PreviewPicture
{
    public const int Width = 1200;
    public const int Height = 630;

    private const int Margin = 64;
    private const int TownTextSize = 20;
    private const int ProfileHeight = 130;
    private const int CoverWidth = 580;
    private const int JpegQuality = 88;

    private static readonly SKColor Night = SKColor.Parse("#11161d");
    private static readonly SKColor Muted = SKColor.Parse("#a2adba");
    private static readonly SKColor Accent = SKColor.Parse("#ff4d88");

    public static string ContentType(bool asJpeg) => asJpeg ? "image/jpeg" : "image/png";

    public static byte[] Draw(PreviewContent content, string siteName, bool asJpeg)
    {
        using var bitmap = new SKBitmap(Width, Height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(Night);
        if (content.Cover is { } cover)
        {
            DrawBesideCover(canvas, content, siteName, cover);
        }
        else
        {
            DrawAlone(canvas, content, siteName);
        }

        using var pixels = bitmap.PeekPixels();
        using var encoded = asJpeg
            ? pixels.Encode(new SKJpegEncoderOptions(JpegQuality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore))!
            : pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Sub, zLibLevel: 3))!;
        return encoded.ToArray();
    }

    /// <summary>The text on the left, the route on the right, and the profile along the bottom.</summary>
    private static void DrawAlone(SKCanvas canvas, PreviewContent content, string siteName)
    {
        var box = SKRectI.Create(680, 24, 480, 480);
        DrawProfile(canvas, content);
        var right = DrawRoute(canvas, content, box) ? box.Left : Width - Margin;
        var lines = DrawTitle(canvas, content, siteName, Margin, right - Margin, size: 52, mostLines: 2);
        foreach (var (i, figure) in content.Figures.Take(4).Index())
        {
            DrawFigure(canvas, figure, Margin + (i % 2 * 300), (lines > 1 ? 306 : 274) + (i / 2 * 112), size: 50);
        }
    }

    /// <summary>The photo on the left, and on the right the title, the route and the figures, one below the other.</summary>
    private static void DrawBesideCover(SKCanvas canvas, PreviewContent content, string siteName, byte[] cover)
    {
        const int Left = CoverWidth + 40;
        const int TextWidth = Width - Left - 32;
        using var photo = SKImage.FromEncodedData(cover);
        var (box, sampling) = (SKRect.Create(CoverWidth, Height), new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Nearest));
        canvas.DrawImage(photo, SKRect.Create(photo.Info.Size).AspectFit(box.Size), box, sampling);

        var top = DrawTitle(canvas, content, siteName, Left, TextWidth, size: 42, mostLines: 2) > 1 ? 206 : 156;
        DrawRoute(canvas, content, SKRectI.Create(Left, top, TextWidth, 500 - top));
        float x = Left;
        foreach (var figure in content.Figures.Take(3))
        {
            x += DrawFigure(canvas, figure, x, 556, size: 36) + 32;
        }
    }

    /// <summary>Draws the site's name, the kind and place, and the name. Returns the number of lines that the name took.</summary>
    private static int DrawTitle(SKCanvas canvas, PreviewContent content, string siteName, float left, float width, int size, int mostLines)
    {
        using PictureText brand = new(24, bold: true, Accent),
            title = new(size, bold: true, SKColors.White),
            small = new(24, bold: false, Muted);
        var x = left + brand.Draw(canvas, brand.Wrap(brand.Drawable(siteName), width / 2, 1).FirstOrDefault(""), left, 76);
        var about = small.Drawable(content.Place is null ? content.Kind : $"{content.Kind} · {content.Place}");
        small.Draw(canvas, small.Wrap(about, left + width - x, 1).FirstOrDefault(""), x + 20, 76);

        // A name in a script that the fonts lack is left to the title beside the picture.
        var drawable = title.Drawable(content.Name);
        var name = drawable.Count(char.IsLetter) * 2 >= content.Name.Count(char.IsLetter) ? drawable : "";
        var lines = title.Wrap(name is "" ? title.Drawable(content.Kind) : name, width, mostLines);
        foreach (var (i, line) in lines.Index())
        {
            title.Draw(canvas, line, left, 76 + (size * (1.42f + (i * 1.2f))));
        }

        return lines.Count;
    }

    /// <summary>Returns its width.</summary>
    private static float DrawFigure(SKCanvas canvas, Figure figure, float left, float baseline, int size)
    {
        using PictureText number = new(size, bold: true, SKColors.White),
            small = new(Math.Max(20, size * 0.48f), bold: false, Muted);
        var width = number.Draw(canvas, figure.Amount.Number, left, baseline) + 8;
        width += small.Draw(canvas, figure.Amount.Unit, left + width, baseline);
        return Math.Max(width, small.Draw(canvas, figure.Label, left, baseline + 34));
    }

    /// <summary>False where there is no route.</summary>
    private static bool DrawRoute(SKCanvas canvas, PreviewContent content, SKRectI box)
    {
        if (content.Outline(box.Width, box.Height, 32) is not { } outline)
        {
            return false;
        }

        var lines = outline
            .Lines.Select(line => line.Select(point => new SKPoint(box.Left + point.X, box.Top + point.Y)).ToArray())
            .ToList();
        using var pen = new SKPaint
        {
            IsAntialias = true,
            IsStroke = true,
            StrokeCap = SKStrokeCap.Round,
            StrokeJoin = SKStrokeJoin.Round,
            StrokeWidth = content.HasEnds ? 7 : 14,
        };
        foreach (var (i, line) in lines.Index())
        {
            using var path = new SKPath();
            path.AddPoly(line, close: false);
            pen.Color = content.LineColors is { } colors ? Lightened(colors[i]) : Accent;
            canvas.DrawPath(path, pen);
        }

        // The start is the smaller dot, so that both show where a loop ends where it began.
        (SKPoint, SKColor, int)[] dots =
        [
            (lines[^1][^1], SKColors.White, 26),
            (lines[0][0], Night, 21),
            (lines[0][0], SKColor.Parse("#3ddc84"), 17),
        ];
        foreach (var (at, color, size) in content.HasEnds ? dots : [])
        {
            (pen.Color, pen.StrokeWidth) = (color, size);
            canvas.DrawPoint(at, pen);
        }

        DrawTowns(canvas, content.ShowsTowns ? TownLabel.For(outline, TownTextSize) : [], box);
        return true;
    }

    /// <summary>A colour for a light map, made to read on the dark ground.</summary>
    private static SKColor Lightened(string color)
    {
        SKColor.Parse(color).ToHsl(out var hue, out var saturation, out _);
        return SKColor.FromHsl(hue, saturation, 62);
    }

    private static void DrawTowns(SKCanvas canvas, IEnumerable<TownLabel> towns, SKRectI box)
    {
        using PictureText text = new(TownTextSize, bold: false, SKColor.Parse("#d5dce5"));
        using var dot = new SKPaint { IsAntialias = true, Color = Muted };
        foreach (var town in towns)
        {
            var (x, y) = (box.Left + town.At.X, box.Top + town.At.Y);
            canvas.DrawCircle(x, y, 4, dot);
            text.DrawCentered(canvas, text.Drawable(town.Name), x, y - 11, halo: Night);
        }
    }

    private static void DrawProfile(SKCanvas canvas, PreviewContent content)
    {
        SKPoint[] top = [.. content.Profile.Select(share => new SKPoint(share.X * Width, Height - (share.Y * ProfileHeight)))];
        if (top.Length == 0)
        {
            return;
        }

        using SKPath area = new(),
            line = new();
        area.AddPoly([new(top[0].X, Height), .. top, new(top[^1].X, Height)]);
        line.AddPoly(top, close: false);
        using var paint = new SKPaint { IsAntialias = true, Color = SKColor.Parse("#28313d") };
        canvas.DrawPath(area, paint);
        (paint.IsStroke, paint.StrokeWidth, paint.StrokeJoin, paint.Color) = (true, 3, SKStrokeJoin.Round, SKColor.Parse("#7d8a9b"));
        canvas.DrawPath(line, paint);
    }
}
