using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Tests.Analysis;

public class RidePointTests
{
    private static Position Beside(double north, double east, double longitude = 8) =>
        TestRide.From(longitude: longitude).North(north).East(east).ToSamples().Positions.Last();

    [Theory, InlineData(8), InlineData(1000)]
    public void An_out_and_back_passes_a_spot_twice_however_sparse_its_points(double stepMeters)
    {
        var passes = RidePoint.Near(TestRide.From().North(3000, stepMeters).South(3000, stepMeters).Profile(), Beside(2300, 40));

        Assert.Equal([(2300, 40), (3700, 40)], passes.Select(pass => (Math.Round(pass.Meters), Math.Round(pass.OffsetMeters))));
    }

    [Fact]
    public void A_ride_across_the_180th_meridian_is_one_line()
    {
        var ride = TestRide.From(longitude: 179.99).East(2000, speed: 2000).Profile();

        MadeUp.Near(1500, RidePoint.Near(ride, Beside(10, 1500, 179.99)).Single().Meters, 2);
        MadeUp.Near(0, Geodesic.Meters(Beside(0, 1500, 179.99), RidePoint.AtMeters(ride, 1500)!.Position), 2);
    }

    [Theory]
    [
        InlineData(-1, null),
        InlineData(50, 400.0),
        InlineData(1000, 800.0),
        InlineData(3000, null),
        InlineData(5650, 2000.0),
        InlineData(6000, null)
    ]
    public void A_time_has_a_place_during_the_ride_and_its_stops_but_not_on_the_train(int seconds, double? meters)
    {
        var ride = TestRide.From().North(800).Pause(1800).North(800).Jump(kilometers: 50, seconds: 3600).North(800).Profile();

        Assert.Equal(meters, RidePoint.AtTime(ride, TestRide.Start.AddSeconds(seconds)) is { } at ? Math.Round(at.Meters) : null);
    }
}
