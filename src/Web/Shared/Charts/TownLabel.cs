using System.Drawing;
using System.Numerics;
using RouteViewer.Core.Places;

namespace RouteViewer.Web.Shared;

/// <summary>A town's name, centred above a dot at its place in a <see cref="RouteOutline"/>.</summary>
internal sealed record TownLabel(string Name, Vector2 At)
{
    /// <summary>The largest towns in view are tried, and at most the second number of them are shown.</summary>
    private const int MaxTried = 60;
    private const int MaxShown = 8;

    /// <summary>The width of an average letter, with some room, as a share of the font's size.</summary>
    private const float LetterWidth = 0.62f;

    /// <summary>The labels that fit into the outline's box, clear of one another and, where they can be, of the route.</summary>
    public static IReadOnlyList<TownLabel> For(RouteOutline outline, float fontSize)
    {
        List<(TownLabel Label, RectangleF Box)> placed = [];
        foreach (var town in Gazetteer.LargestIn(outline.View, MaxTried))
        {
            var (at, width) = (outline.Place(town.Position), town.Name.Length * fontSize * LetterWidth);
            var box = new RectangleF(at.X - (width / 2), at.Y - (1.6f * fontSize), width, 2 * fontSize);
            var isOnRoute = outline.Lines.Any(line => line.Any(point => box.Contains(point.X, point.Y)));
            if (
                placed.Count < MaxShown
                && new RectangleF(PointF.Empty, outline.Size).Contains(box)
                && !placed.Exists(other => RectangleF.Inflate(other.Box, fontSize / 2, fontSize / 2).IntersectsWith(box))
                && (!isOnRoute || placed.Count < 3)
            )
            {
                placed.Add((new TownLabel(town.Name, at), box));
            }
        }

        return placed.ConvertAll(entry => entry.Label);
    }
}
