using RouteViewer.Core.Analysis;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using SkiaSharp;

namespace RouteViewer.Web.Features.Sharing;

/// <summary>The picture that other sites show for a link: name, figures, route, towns and profile. It has no tiles.</summary>
internal static class PreviewPicture
{
    public const int Width = 1200;
    public const int Height = 630;

    private const int Margin = 64;
    private const int RouteLeft = 680;
    private const int RouteTop = 24;
    private const int TownTextSize = 20;
    private const int RouteSize = 480;
    private const int ProfileHeight = 130;

    private static readonly SKColor Night = SKColor.Parse("#11161d");
    private static readonly SKColor Muted = SKColor.Parse("#a2adba");
    private static readonly SKColor Accent = SKColor.Parse("#ff4d88");

    public static byte[] Png(ActivityDetails activity, Profile profile, Units units)
    {
        using var bitmap = new SKBitmap(Width, Height, SKColorType.Rgb888x, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(Night);
        var outline = RouteOutline.Of(profile, RouteSize, RouteSize, margin: 32);
        DrawProfile(canvas, profile, units);
        DrawRoute(canvas, outline, hasEnds: profile.Samples.Latitude.HasValues);
        DrawTowns(canvas, activity.Summary.TimeZone is null ? null : outline);
        DrawText(canvas, activity, units, (outline is null ? Width - Margin : RouteLeft) - Margin);

        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Sub, zLibLevel: 3))!;
        return png.ToArray();
    }

    private static void DrawText(SKCanvas canvas, ActivityDetails activity, Units units, float width)
    {
        using PictureText brand = new(24, bold: true, Accent),
            title = new(52, bold: true, SKColors.White),
            number = new(50, bold: true, SKColors.White),
            small = new(24, bold: false, Muted);
        var kind = ActivityPage.KindOf(activity);
        var x = Margin + brand.Draw(canvas, "RouteViewer", Margin, 76);
        small.Draw(
            canvas,
            small
                .Wrap(small.Drawable(activity.Summary.Town is { } town ? $"{kind} · {town.Name}" : kind), Margin + width - x, 1)
                .FirstOrDefault(""),
            x + 20,
            76
        );

        // A name in a script that the font lacks is left to the title beside the picture.
        var drawable = title.Drawable(activity.Name);
        var name = drawable.Count(char.IsLetter) * 2 >= activity.Name.Count(char.IsLetter) ? drawable : "";
        var lines = title.Wrap(name is "" ? title.Drawable(kind) : name, width, mostLines: 2);
        foreach (var (i, line) in lines.Index())
        {
            title.Draw(canvas, line, Margin, 150 + (i * 62));
        }

        foreach (var (i, figure) in new Figures(activity.Summary.Totals, activity.Sport, units).Headline().Take(4).Index())
        {
            var (left, baseline) = (Margin + (i % 2 * 300), (lines.Count > 1 ? 306 : 274) + (i / 2 * 112));
            small.Draw(canvas, figure.Amount.Unit, left + number.Draw(canvas, figure.Amount.Number, left, baseline) + 8, baseline);
            small.Draw(canvas, figure.Label, left, baseline + 34);
        }
    }

    private static void DrawRoute(SKCanvas canvas, RouteOutline? outline, bool hasEnds)
    {
        if (outline is null)
        {
            return;
        }

        var lines = outline
            .Lines.Select(line => line.Select(point => new SKPoint(RouteLeft + point.X, RouteTop + point.Y)).ToArray())
            .ToList();
        using var path = new SKPath();
        lines.ForEach(line => path.AddPoly(line, close: false));
        using var pen = new SKPaint
        {
            IsAntialias = true,
            IsStroke = true,
            StrokeCap = SKStrokeCap.Round,
            StrokeJoin = SKStrokeJoin.Round,
            Color = Accent,
            StrokeWidth = hasEnds ? 7 : 14,
        };
        canvas.DrawPath(path, pen);
        if (hasEnds)
        {
            // The start is the smaller dot, so that both show where a loop ends where it began.
            foreach (
                var (at, color, size) in new[]
                {
                    (lines[^1][^1], SKColors.White, 26),
                    (lines[0][0], Night, 21),
                    (lines[0][0], SKColor.Parse("#3ddc84"), 17),
                }
            )
            {
                (pen.Color, pen.StrokeWidth) = (color, size);
                canvas.DrawPoint(at, pen);
            }
        }
    }

    private static void DrawTowns(SKCanvas canvas, RouteOutline? outline)
    {
        using PictureText text = new(TownTextSize, bold: false, SKColor.Parse("#d5dce5"));
        using var dot = new SKPaint { IsAntialias = true, Color = Muted };
        foreach (var town in outline is null ? [] : TownLabel.For(outline, TownTextSize))
        {
            var (x, y) = (RouteLeft + town.At.X, RouteTop + town.At.Y);
            canvas.DrawCircle(x, y, 4, dot);
            text.DrawCentered(canvas, text.Drawable(town.Name), x, y - 11, halo: Night);
        }
    }

    /// <summary>The ride's first chart, which is its elevation where it has heights.</summary>
    private static void DrawProfile(SKCanvas canvas, Profile profile, Units units)
    {
        if (ChartAxis.For(profile, units, null) is not { } axis || Chart.For(profile, units).FirstOrDefault() is not { } chart)
        {
            return;
        }

        var values = Thinning
            .Keep(chart.Values, 0, profile.Count - 1, Width / 3)
            .Where(chart.Values.Has)
            .Select(i => (X: axis.Values[i], Y: chart.Shown(chart.Values[i])))
            .ToList();
        if (values.Count == 0)
        {
            return;
        }

        var (low, high, _) = chart.Scale(values.Min(value => value.Y), values.Max(value => value.Y));
        var top = values.ConvertAll(value => new SKPoint(
            (float)(value.X / axis.End * Width),
            (float)(Height - ((value.Y - low) / (high - low) * ProfileHeight))
        ));
        using SKPath area = new(),
            line = new();
        area.AddPoly([new(top[0].X, Height), .. top, new(top[^1].X, Height)]);
        line.AddPoly([.. top], close: false);
        using var paint = new SKPaint { IsAntialias = true, Color = SKColor.Parse("#28313d") };
        canvas.DrawPath(area, paint);
        (paint.IsStroke, paint.StrokeWidth, paint.StrokeJoin, paint.Color) = (true, 3, SKStrokeJoin.Round, SKColor.Parse("#7d8a9b"));
        canvas.DrawPath(line, paint);
    }
}
