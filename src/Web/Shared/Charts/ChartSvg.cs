using System.Globalization;
using System.Net;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.AspNetCore.Html;

namespace RouteViewer.Web.Shared;

/// <summary>
/// Makes ScottPlot's fixed-size drawing fit any width. The shapes stretch in an inner SVG while their strokes keep their
/// width; the labels are real text, placed by percentage outside it. So one drawing is sharp and legible on a phone and a
/// desktop, takes the page's font and theme, and a point's place on screen is simply its share of the axis.
/// </summary>
internal static partial class ChartSvg
{
    /// <param name="across">Labels along the bottom, in the units of the plot.</param>
    public static string Fluid(string key, string description, DataArea plot, IEnumerable<AxisTick> across)
    {
        var (svg, label) = (new StringBuilder(), WebUtility.HtmlEncode(description));
        svg.Append(
                CultureInfo.InvariantCulture,
                $"""<svg class="plot plot-{key}" width="100%" height="100%" overflow="visible" role="img" aria-label="{label}">"""
            )
            .Append(
                CultureInfo.InvariantCulture,
                $"""<svg viewBox="0 0 {DataArea.Width} {DataArea.Height}" preserveAspectRatio="none" overflow="visible">"""
            );
        foreach (
            var path in XElement
                .Parse(plot.ToSvg())
                .Descendants()
                .Where(element => element.Name.LocalName == "path" && element.Parent?.Name.LocalName != "clipPath")
        )
        {
            var kept = path.Attributes()
                .Where(a => a.Name.LocalName is "fill" or "fill-opacity" or "stroke" or "stroke-opacity" or "stroke-width")
                .Select(a => $"{a.Name.LocalName}=\"{a.Value}\"");
            svg.Append("<path ")
                .AppendJoin(' ', kept)
                .Append(
                    path.Attribute("stroke") is null
                        ? """ shape-rendering="crispEdges" """
                        : """ vector-effect="non-scaling-stroke" stroke-linejoin="round" """
                )
                .Append("d=\"");
            AppendWithOneDecimal(svg, (string?)path.Attribute("d"));
            svg.Append("\"/>");
        }

        svg.Append("""</svg><g class="ticks-y" text-anchor="end">""");
        foreach (var tick in plot.Up)
        {
            svg.Append(
                CultureInfo.InvariantCulture,
                $"""<text x="0" dx="-6" y="{(1 - tick.Value) * 100:0.##}%" dy="4">{Encoded(tick)}</text>"""
            );
        }

        svg.Append("""</g><g class="ticks-x">""");
        foreach (var tick in plot.Across(across))
        {
            var anchor =
                tick.Value < 0.02 ? "start"
                : tick.Value > 0.97 ? "end"
                : "middle";
            svg.Append(
                CultureInfo.InvariantCulture,
                $"""<text x="{tick.Value * 100:0.##}%" y="100%" dy="16" text-anchor="{anchor}">{Encoded(tick)}</text>"""
            );
        }

        return svg.Append("</g></svg>").ToString();
    }

    /// <summary>An inline chart as a picture of its own.</summary>
    public static string Standalone(HtmlString inline, string title, string unit) =>
        $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="960" height="280" viewBox="0 0 960 280"
                font-family="Inter, system-ui, sans-serif" font-size="12" fill="#59636e">
            <title>{WebUtility.HtmlEncode(
                title
            )}</title><rect width="960" height="280" fill="#fff"/><text x="50" y="16" text-anchor="end">{unit}</text>
            <svg x="56" y="28" width="888" height="224" overflow="visible">{inline}</svg></svg>
            """;

    private static string Encoded(AxisTick tick) => SecurityElement.Escape(tick.Label);

    private static void AppendWithOneDecimal(StringBuilder svg, ReadOnlySpan<char> numbers)
    {
        var copied = 0;
        foreach (var fraction in LongFraction().EnumerateMatches(numbers))
        {
            svg.Append(numbers[copied..(fraction.Index + ".0".Length)]);
            copied = fraction.Index + fraction.Length;
        }

        svg.Append(numbers[copied..]);
    }

    [GeneratedRegex(@"\.[0-9]{2,}(?![0-9e])")]
    private static partial Regex LongFraction();
}
