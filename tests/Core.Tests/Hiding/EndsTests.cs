using RouteViewer.Core.Hiding;

namespace RouteViewer.Core.Tests.Hiding;

public class EndsTests
{
    /// <summary>In kilometres north of the start.</summary>
    private static string EndsOf(TestRide ride) =>
        string.Join(' ', Ends.Of(ride.ToActivity()).Select(end => Math.Round((end.Latitude - 47) * 111.2)));

    [Fact]
    public void A_ride_with_a_cafe_stop_and_a_tunnel_has_two_ends() =>
        Assert.Equal(
            "0 9",
            EndsOf(TestRide.From().North(3000).Pause(3600).Jump(0.1, seconds: 60).North(2900).North(1000, speed: 1000).North(2000))
        );

    [Fact]
    public void A_sparse_route_has_two_ends() => Assert.Equal("0 20", EndsOf(TestRide.From().North(20_000, speed: 2000)));

    [Theory, InlineData(0), InlineData(40)]
    public void The_start_after_fixes_left_over_from_another_place_is_an_end(int stale) =>
        Assert.Equal(
            "0 3 8",
            string.Join(' ', EndsOf(TestRide.From().Stand(stale).North(3000, speed: 3000).North(5000)).Split(' ').Distinct())
        );

    [Fact]
    public void Both_sides_of_a_transfer_are_ends() => Assert.Equal("0 3 23 26", EndsOf(TestRide.From().North(3000).Jump(20).North(3000)));

    [Theory, InlineData(1, 0), InlineData(120, 40), InlineData(60, 150), InlineData(1800, 40)]
    public void The_place_of_a_night_with_the_recorder_running_is_an_end(int secondsApart, double driftMeters)
    {
        var (ride, random) = (TestRide.From().North(5000), new Random(1));
        var bed = ride.ToSamples().Positions.Last();
        var arrival = ride.ToSamples().Count;
        var fixes = 8 * 3600 / secondsApart;
        Enumerable.Range(0, fixes).ToList().ForEach(_ => ride.Pause(secondsApart));
        double Drift(int i) => (i % 50 == 0 ? 10 : 1) * driftMeters * ((random.NextDouble() * 2) - 1) / 111_171;
        ride.North(5000)
            .With(
                (sample, i) =>
                    i >= arrival && i < arrival + fixes
                        ? sample with
                        {
                            Position = new(bed.Latitude + Drift(i), bed.Longitude + Drift(i)),
                        }
                        : sample
            );

        Assert.Equal("0 5 10", EndsOf(ride));
        Assert.InRange(RouteViewer.Core.Geo.Geodesic.Meters(bed, Ends.Of(ride.ToActivity()).ElementAt(1)), 0, 50);
    }

    [Fact]
    public void Neither_a_long_lunch_nor_a_day_of_laps_is_a_night()
    {
        Assert.Equal("0 6", EndsOf(TestRide.From().North(3000).Stand(2 * 3600).North(3000)));

        var laps = TestRide.From().North(3000);
        Enumerable.Range(0, 200).ToList().ForEach(_ => laps.North(500).East(500).South(500).West(500));
        Assert.Equal("0 6", EndsOf(laps.North(3000)));
    }

    [Fact]
    public void The_place_of_a_night_is_an_end() => Assert.Equal("0 3 6", EndsOf(TestRide.From().North(3000).Pause(10 * 3600).North(3000)));
}
