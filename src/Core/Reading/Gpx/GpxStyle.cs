using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Reading.Gpx;

/// <summary>Reads how a line should be drawn: the GPX style extension, Garmin's display colour, and OsmAnd's colour and width.</summary>
internal static class GpxStyle
{
    /// <summary>
    /// The style extension prescribes millimetres, but web and phone programs write pixels.
    /// No one means a line of 2 mm (8 px) as often as one of 2 px, so from here up a width is pixels.
    /// </summary>
    private const double MinPixelWidth = 2;

    /// <summary>More than a valid pattern has, so that an endless one is refused without being kept.</summary>
    private const int MaxDashValues = 64;

    /// <summary>Adds the current element, or the styles within it, to what is known so far.</summary>
    public static LineStyle Read(XmlCursor xml, LineStyle style)
    {
        switch (xml.Name)
        {
            case "color" or "colour":
                return style with { Color = LineStyles.ParseColor(xml.Text()) ?? style.Color };
            case "displaycolor":
                return style with { Color = style.Color ?? LineStyles.ParseColor(xml.Text()) };
            case "opacity":
                return style with { Opacity = LineStyles.Opacity(xml.Number()) };
            case "width" or "weight":
                var width = xml.Number();
                return style with
                {
                    WidthPixels = LineStyles.Width(width < MinPixelWidth ? width * LineStyles.PixelsPerMillimeter : width)
                        ?? style.WidthPixels,
                };
            case "linecap":
                return style with { Cap = LineStyles.Cap(xml.Text()) };
            case "dasharray":
                return style with { Dashes = LineStyles.Dashes(ReadDashes(xml)) };
            case "extensions" or "line" or "trackextension" or "routeextension":
                foreach (var _ in xml.Children())
                {
                    style = Read(xml, style);
                }

                return style;
            default:
                return style;
        }
    }

    private static List<double?> ReadDashes(XmlCursor xml)
    {
        List<double?> pixels = [];
        foreach (var name in xml.Children())
        {
            if (name == "dash" && pixels.Count < MaxDashValues)
            {
                pixels.Add(xml.NumberAttribute("mark") * LineStyles.PixelsPerMillimeter);
                pixels.Add(xml.NumberAttribute("space") * LineStyles.PixelsPerMillimeter);
            }
        }

        return pixels;
    }
}
