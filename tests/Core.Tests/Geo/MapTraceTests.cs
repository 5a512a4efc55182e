using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Tests.Geo;

public class MapTraceTests
{
    [Fact]
    public void A_line_enters_a_box_that_holds_none_of_its_points_but_a_gap_between_two_lines_does_not()
    {
        var box = GridBox.Of(new Bounds(0.4, 0.4, 0.6, 0.6))[0];
        Assert.True(
            MapTrace
                .Of([
                    [new(0, 0), new(1, 1)],
                ])
                .Enters(box)
        );
        Assert.False(
            MapTrace
                .Of([
                    [new(0, 0.5), new(0.5, 1)],
                ])
                .Enters(box)
        );
        Assert.False(
            MapTrace
                .Of([
                    [new(0, 0)],
                    [new(1, 1)],
                ])
                .Enters(box)
        );
        Assert.True(
            MapTrace
                .Of([
                    [new(0.5, 0.5)],
                ])
                .Enters(box)
        );
    }

    [Fact]
    public void A_line_across_the_180th_meridian_ends_at_one_edge_and_goes_on_from_the_other()
    {
        var lines = MapTrace
            .Of([
                [new(0, 179), new(0.4, -177)],
            ])
            .Lines();
        Assert.Equal(
            [(0, 179), (0.1, 180), (0.1, -180), (0.4, -177)],
            lines.SelectMany(line => line).Select(point => (Math.Round(point.Latitude, 4) + 0.0, Math.Round(point.Longitude, 4)))
        );
        Assert.Equal(2, lines.Count);
    }

    [Fact]
    public void A_ride_counts_once_in_each_pixel_however_often_it_passes_and_wherever_it_ends()
    {
        // This tile reaches from 0° to 90° east, and from the equator to 66° north. 45° north is 0.561 of the way up.
        var tile = new HeatTile(zoom: 2, x: 2, y: 1);
        tile.Add(
            MapTrace.Of([
                [new(45, -30), new(45, 120)],
                [new(45, 120), new(45, -30)],
            ])
        );
        tile.Add(
            MapTrace.Of([
                [new(-20, 45.1), new(80, 45.1)],
            ])
        );

        Assert.Equal((1, 2, 1, 1, 0), (tile[0, 224], tile[256, 224], tile[511, 224], tile[256, 0], tile[100, 100]));
        Assert.Equal(2 * 512, Enumerable.Range(0, 512 * 512).Sum(i => tile[i % 512, i / 512]));
    }

    [Fact]
    public void A_trace_stays_small_however_restless_the_line()
    {
        var zigzag = Enumerable.Range(0, 30_000).Select(i => new Position(47 + (i * 1e-5), 8 + (i % 2 * 1e-3))).ToArray();
        Assert.InRange(MapTrace.Of([zigzag]).Lines().Single().Length, 2, 4002);
    }
}
