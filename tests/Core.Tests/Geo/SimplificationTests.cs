using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Tests.Geo;

public class SimplificationTests
{
    [Theory]
    [InlineData(8)]
    [InlineData(179.995)]
    public void Only_the_corners_are_kept(double longitude)
    {
        var line = TestRide.From(longitude: longitude).East(800).North(400).West(160).ToSamples().Positions.ToList();
        Assert.Equal([0, 100, 150, 170], Simplification.Keep(line, 2));
    }

    [Fact]
    public void The_turn_of_an_out_and_back_is_kept() =>
        Assert.Equal([0, 100, 200], Simplification.Keep([.. TestRide.From().North(800).South(800).ToSamples().Positions], 2));

    [Theory]
    [InlineData(9, new[] { 0, 1, 2 })]
    [InlineData(13, new[] { 0, 2 })]
    public void The_tolerance_is_in_metres(double tolerance, int[] kept) =>
        Assert.Equal(kept, Simplification.Keep([new(0, 0), new(0.0001, 0.005), new(0, 0.01)], tolerance)); // 11 m off the line.

    [Fact]
    public void Lines_too_short_to_thin_stay()
    {
        Assert.Empty(Simplification.Keep([], 1));
        Assert.Equal([0], Simplification.Keep([new(1, 1)], 1));
    }

    [Fact(Timeout = 60_000)]
    public async Task A_zigzag_that_sheds_one_point_a_cut_is_not_quadratic()
    {
        var zigzag = Enumerable
            .Range(0, 100_000)
            .Select(i => new Position((i % 2 == 0 ? 1 : -1) * (0.001 + (i * 1e-6)), i * 5e-5))
            .ToList();
        var kept = await Task.Run(() => Simplification.Keep(zigzag, 1), TestContext.Current.CancellationToken);
        Assert.Equal(zigzag.Count, kept.Length);
    }
}
