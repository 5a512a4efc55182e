using SkiaSharp;

namespace RouteViewer.Web.Features.Sharing;

/// <summary>Sets text in the font that the app carries, so that a picture looks the same on a server with no fonts.</summary>
internal sealed class PictureText(float size, bool bold, SKColor color) : IDisposable
{
    private static readonly SKTypeface Regular = Load("fonts/regular");
    private static readonly SKTypeface Bold = Load("fonts/bold");

    private readonly SKFont font = new(bold ? Bold : Regular, size) { Subpixel = true };
    private readonly SKPaint paint = new() { Color = color, IsAntialias = true };

    /// <summary>The text without the characters that the font lacks, which would be drawn as boxes.</summary>
    public string Drawable(string text) => string.Concat(text.EnumerateRunes().Where(rune => font.ContainsGlyph(rune.Value))).Trim();

    /// <summary>Draws on the baseline <paramref name="y"/>, and gives the width.</summary>
    public float Draw(SKCanvas canvas, string text, float x, float y)
    {
        canvas.DrawText(text, x, y, font, paint);
        return font.MeasureText(text);
    }

    /// <summary>Draws with a rim of another colour, which keeps the text readable where it crosses a line.</summary>
    public void DrawCentered(SKCanvas canvas, string text, float x, float y, SKColor halo)
    {
        using var rim = new SKPaint
        {
            Color = halo,
            IsAntialias = true,
            IsStroke = true,
            StrokeWidth = size / 4,
            StrokeJoin = SKStrokeJoin.Round,
        };
        canvas.DrawText(text, x, y, SKTextAlign.Center, font, rim);
        canvas.DrawText(text, x, y, SKTextAlign.Center, font, paint);
    }

    /// <summary>Breaks at spaces where it can, and ends in an ellipsis where the lines run out.</summary>
    public List<string> Wrap(string text, float width, int mostLines)
    {
        List<string> lines = [];
        while (text != "" && lines.Count < mostLines)
        {
            var fits = Math.Max(1, font.BreakText(text, width - size));
            var end = fits < text.Length && text.LastIndexOf(' ', fits) is > 0 and var space ? space : fits;
            lines.Add(text[..end] + (end < text.Length && lines.Count == mostLines - 1 ? "…" : ""));
            text = text[end..].TrimStart();
        }

        return lines;
    }

    public void Dispose()
    {
        font.Dispose();
        paint.Dispose();
    }

    private static SKTypeface Load(string resource)
    {
        using var stream = typeof(PictureText).Assembly.GetManifestResourceStream(resource)!;
        return SKTypeface.FromData(SKData.Create(stream));
    }
}
