using RouteViewer.Core.Hiding;

namespace RouteViewer.Core.Tests.Hiding;

public class EndsTests
{
    /// <summary>In kilometres north of the start.</summary>
    private static string EndsOf(TestRide ride) => string.Join(' ', Ends.Of(ride.ToActivity()).Select(end => Math.Round((end.Latitude - 47) * 111.2)));

    [Fact]
    public void A_ride_with_a_cafe_stop_and_a_tunnel_has_two_ends() =>
        Assert.Equal("0 9", EndsOf(TestRide.From().North(3000).Pause(3600).Jump(0.1, seconds: 60).North(2900).North(1000, speed: 1000).North(2000)));

    [Fact]
    public void A_sparse_route_has_two_ends() => Assert.Equal("0 20", EndsOf(TestRide.From().North(20_000, speed: 2000)));

    [Theory, InlineData(0), InlineData(40)]
    public void The_start_after_fixes_left_over_from_another_place_is_an_end(int stale) =>
        Assert.Equal("0 3 8", string.Join(' ', EndsOf(TestRide.From().Stand(stale).North(3000, speed: 3000).North(5000)).Split(' ').Distinct()));

    [Fact]
    public void Both_sides_of_a_transfer_are_ends() => Assert.Equal("0 3 23 26", EndsOf(TestRide.From().North(3000).Jump(20).North(3000)));

    [Fact]
    public void The_place_of_a_night_is_an_end() => Assert.Equal("0 3 6", EndsOf(TestRide.From().North(3000).Pause(10 * 3600).North(3000)));
}
