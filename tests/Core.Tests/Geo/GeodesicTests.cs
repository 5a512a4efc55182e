using CsCheck;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Tests.Analysis;

namespace RouteViewer.Core.Tests.Geo;

public class GeodesicTests
{
    private const double Millimeter = 0.001;

    [Theory]
    // Reference values published with GeographicLib, in geodtest.c.
    [InlineData(35.60777, -139.44815, -11.17491, -69.95921, 8935244.5605)]
    [InlineData(55.52454, 106.05087, 77.03196, 197.18234, 4105086.1714)]
    [InlineData(6.96833, 52.74123, -7.39675, 206.17291, 17102477.2497)]
    [InlineData(-87.85331, 85.66836, 66.48646, 16.09921, 17286615.3147)]
    [InlineData(36.493349428792, 0, 36.49334942879201, 0.0000008, 0.072)]
    // Nearly antipodal, from the same file.
    [InlineData(88.202499451857, 0, -88.202499451857, 179.98102203299286, 20003898.214)]
    [InlineData(56.320923501171, 0, -56.320923501171, 179.66474767177288, 19993558.287)]
    [InlineData(52.784459512564, 0, -52.78445951256399, 179.63440746494378, 19991596.095)]
    [InlineData(48.522876735459, 0, -48.52287673545898, 179.59972045622308, 19989144.774)]
    // Computed with geographiclib-geodesic 2.2: along and off the equator, the poles, and both sides of the short path.
    [InlineData(0, 0, 0, 179, 19926188.8520)]
    [InlineData(0, 0, 0, 179.5, 19980861.9089)]
    [InlineData(0, 0, 0, 180, 20003931.4586)]
    [InlineData(0, 0, 0.5, 179.5, 19936288.5790)]
    [InlineData(90, 0, -90, 0, 20003931.4586)]
    [InlineData(89.99, 0, 89.99, 180, 2233.8796)]
    [InlineData(47, 8, 47.039, 8.039, 5252.6131)]
    [InlineData(47, 8, 47.041, 8.041, 5521.9456)]
    [InlineData(-16.8, 179.999, -16.801, -179.998, 338.4008)]
    [InlineData(47, 8, 47, 8, 0)]
    public void Distance_is_right_to_a_millimetre_both_ways(
        double latitudeA,
        double longitudeA,
        double latitudeB,
        double longitudeB,
        double meters
    )
    {
        var (a, b) = (new Position(latitudeA, longitudeA), new Position(latitudeB, longitudeB));
        Assert.Equal(meters, Geodesic.Meters(a, b), Millimeter);
        Assert.Equal(meters, Geodesic.Meters(b, a), Millimeter);
    }

    [Fact]
    public void No_detour_is_shorter()
    {
        var anywhere = Gen.Select(Gen.Double[-90, 90], Gen.Double[-180, 180], (latitude, longitude) => new Position(latitude, longitude));
        Seeded.Check(Gen.Select(anywhere, anywhere, anywhere), 2000, trip =>
        {
            var (from, via, to) = trip;
            Assert.InRange(Geodesic.Meters(from, to), 0, Geodesic.Meters(from, via) + Geodesic.Meters(via, to) + Millimeter);
        });
    }
}
