using System.Globalization;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Reading.Kml;

/// <summary>The line styles of a KML document, which placemarks refer to by id, before or after they are defined.</summary>
internal sealed class KmlStyles
{
    private readonly Dictionary<string, LineStyle?> styles = [];
    private readonly Dictionary<string, string?> normalOfMap = [];

    /// <summary>
    /// Reads a <c>Style</c> or <c>StyleMap</c>, and gives the line style written in it. With an id it can be found later.
    /// </summary>
    public LineStyle? Read(XmlCursor xml, string? id)
    {
        LineStyle? style = null;
        string? url = null;
        var highlighted = false;
        foreach (var name in xml.Descendants())
        {
            highlighted = name == "key" ? xml.Text() == "highlight" : highlighted;
            url = name == "styleurl" && !highlighted ? xml.Text() : url;
            style = name == "linestyle" && !highlighted ? ReadLine(xml) : style;
        }

        if (id is not null && id.Length < TextLimits.MaxNameLength)
        {
            (styles[$"#{id}"], normalOfMap[$"#{id}"]) = (style, Texts.Line(url));
        }

        return style;
    }

    public LineStyle? Find(string? url) =>
        url is null ? null : styles.GetValueOrDefault(url) ?? styles.GetValueOrDefault(normalOfMap.GetValueOrDefault(url) ?? "");

    private static LineStyle? ReadLine(XmlCursor xml)
    {
        var style = new LineStyle();
        foreach (var name in xml.Children())
        {
            if (name == "width")
            {
                style = style with { WidthPixels = LineStyles.Width(xml.Number()) };
            }
            else if (
                name == "color"
                && xml.Text()?.TrimStart('#') is { Length: 8 } abgr
                && byte.TryParse(abgr[..2], NumberStyles.HexNumber, null, out var alpha)
            )
            {
                style = style with
                {
                    Color = LineStyles.ParseColor(abgr[6..] + abgr[4..6] + abgr[2..4]),
                    Opacity = LineStyles.Opacity(alpha / 255.0),
                };
            }
        }

        return LineStyles.UnlessEmpty(style);
    }
}
