using System.Globalization;

namespace RouteViewer.Web.Tests.Features.Catalogue;

internal static class Routes
{
    /// <summary>
    /// Python's hashlib gives the lines from 47° N 8° E to these latitudes at 7.99985° E this one id. Their polylines end in a backslash.
    /// </summary>
    public const string ClashingId = "52beed";

    public static double[] ClashingLatitudes { get; } = [47.02483, 47.0415];

    public static TestFile Line(string name, double latitude) =>
        TestFile.Of(
            $"{name}.gpx",
            XmlFixtures.Gpx(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"""
                    <metadata><name>{name}</name><desc>A "fine" line</desc><author><name>Zoë</name></author><keywords> steep, Zug ,easy</keywords></metadata>
                    <rte><rtept lat="47" lon="8"><ele>400</ele></rtept><rtept lat="{latitude}" lon="7.99985"><ele>450</ele></rtept></rte>
                    """
                )
            )
        );
}
