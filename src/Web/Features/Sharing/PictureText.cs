using System.Text;
using SkiaSharp;

namespace RouteViewer.Web.Features.Sharing;

/// <summary>Sets text in the fonts that the app carries, so that a picture looks the same on a server with no fonts.</summary>
internal sealed class PictureText(float size, bool bold, SKColor color) : IDisposable
{
    private static readonly SKTypeface Regular = Load("fonts/regular");
    private static readonly SKTypeface Bold = Load("fonts/bold");

    /// <summary>It takes 5 MB, so it is loaded for the first character that the others lack.</summary>
    private static readonly Lazy<SKTypeface> Japanese = new(() => Load("fonts/japanese"));

    private readonly SKFont font = new(bold ? Bold : Regular, size) { Subpixel = true };
    private readonly SKPaint paint = new() { Color = color, IsAntialias = true };

    private SKFont? fallback;

    /// <summary>The text without the characters that both fonts lack, which would be drawn as boxes.</summary>
    public string Drawable(string text) =>
        string.Concat(text.EnumerateRunes().Where(rune => FontFor(rune).ContainsGlyph(rune.Value))).Trim();

    /// <summary>Draws on the baseline <paramref name="y"/>, and gives the width.</summary>
    public float Draw(SKCanvas canvas, string text, float x, float y) => Draw(canvas, text, x, y, paint);

    public float Measure(string text) => Runs(text).Sum(run => run.Font.MeasureText(run.Text));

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
        var left = x - (Measure(text) / 2);
        Draw(canvas, text, left, y, rim);
        Draw(canvas, text, left, y, paint);
    }

    /// <summary>Breaks at spaces where it can, and ends in an ellipsis where the lines run out.</summary>
    public List<string> Wrap(string text, float width, int mostLines)
    {
        List<string> lines = [];
        while (text != "" && lines.Count < mostLines)
        {
            var fits = Math.Max(1, LengthWithin(text, width - size));
            var end = fits < text.Length && text.LastIndexOf(' ', fits) is > 0 and var space ? space : fits;
            lines.Add(text[..end] + (end < text.Length && lines.Count == mostLines - 1 ? "…" : ""));
            text = text[end..].TrimStart();
        }

        return lines;
    }

    public void Dispose()
    {
        font.Dispose();
        fallback?.Dispose();
        paint.Dispose();
    }

    private static SKTypeface Load(string resource)
    {
        using var stream = typeof(PictureText).Assembly.GetManifestResourceStream(resource)!;
        return SKTypeface.FromData(SKData.Create(stream));
    }

    private SKFont FontFor(Rune rune) => font.ContainsGlyph(rune.Value) ? font : fallback ??= new(Japanese.Value, size) { Subpixel = true };

    /// <summary>The text in pieces that each take one font.</summary>
    private List<(SKFont Font, string Text)> Runs(string text)
    {
        List<(SKFont Font, string Text)> runs = [];
        foreach (var rune in text.EnumerateRunes())
        {
            if (runs.Count == 0 || runs[^1].Font != FontFor(rune))
            {
                runs.Add((FontFor(rune), ""));
            }

            runs[^1] = runs[^1] with { Text = runs[^1].Text + rune };
        }

        return runs;
    }

    private float Draw(SKCanvas canvas, string text, float x, float y, SKPaint ink)
    {
        float width = 0;
        foreach (var (runFont, run) in Runs(text))
        {
            canvas.DrawText(run, x + width, y, runFont, ink);
            width += runFont.MeasureText(run);
        }

        return width;
    }

    /// <summary>How many of the text's characters fit into a width.</summary>
    private int LengthWithin(string text, float width)
    {
        var length = 0;
        foreach (var (runFont, run) in Runs(text))
        {
            var fits = runFont.BreakText(run, width, out var taken);
            (length, width) = (length + fits, width - taken);
            if (fits < run.Length)
            {
                break;
            }
        }

        return length;
    }
}
