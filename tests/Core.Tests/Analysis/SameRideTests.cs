using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Analysis;

public class SameRideTests
{
    [Fact]
    public void An_export_with_rounded_positions_and_fewer_points_is_the_same()
    {
        var rounded = Loop()
            .With(
                (s, _) => s with { Position = new(Math.Round(s.Position!.Value.Latitude, 5), Math.Round(s.Position.Value.Longitude, 5)) }
            );
        Expect(true, Loop().Profile(), rounded.Every(3).Profile());
        Expect(true, Loop().Plan(), rounded.Every(25).Profile(ActivityKind.Planned));
    }

    [Fact]
    public void An_export_without_the_standing_at_the_end_is_the_same() => Expect(true, Loop().Stand(40).Profile(), Loop().Profile());

    [Fact]
    public void An_export_without_the_long_wait_for_a_fix_is_the_same()
    {
        var waited = Loop(
            TestRide
                .From(start: TestRide.Start.AddHours(-1))
                .Stand(3599)
                .Indoors()
                .With((s, i) => i == 3599 ? s with { Position = new(47, 8) } : s)
                .Stand(1)
        );
        Expect(true, waited.Profile(), Loop().Profile());
    }

    [Theory]
    [InlineData(20)]
    [InlineData(86_400)]
    public void The_same_loop_at_another_time_is_not(int seconds) =>
        Expect(false, Loop().Profile(), Loop().With((s, _) => s with { Time = s.Time + seconds }).Profile());

    [Fact]
    public void A_companion_one_lane_over_is_not() => Expect(false, Loop().Profile(), Loop(TestRide.From(47.00005, 8.00005)).Profile());

    [Fact]
    public void A_longer_version_is_not()
    {
        Expect(false, Loop().Profile(), Loop().West(200).Profile());
        Expect(false, Loop().Plan(), Loop().West(50).Plan());
    }

    [Fact]
    public void A_reversed_plan_is_not() =>
        Expect(false, Loop().Plan(), TestRide.From().East(2000).North(2000).West(2000).South(2000).Plan());

    [Fact]
    public void A_plan_of_equal_length_through_another_street_is_not() =>
        Expect(false, Loop().Plan(), TestRide.From().North(1900).East(100).North(100).East(1900).South(2000).West(2000).Plan());

    [Fact]
    public void A_plan_is_not_its_recording() => Expect(false, Loop().Plan(), Loop().Profile());

    [Fact]
    public void Indoor_rides_are_told_by_their_readings()
    {
        static Profile Session(int beats) => Loop().Indoors().With((s, i) => s with { HeartRate = beats + (i / 50) }).Profile();
        Expect(true, Session(120), Session(120));
        Expect(false, Session(120), Session(130));
    }

    [Fact]
    public void Files_of_waypoints_are_told_by_them()
    {
        static Profile Places(double latitude, string name) =>
            Profile.Of(new Activity { Waypoints = [new(new Position(latitude, 8)) { Name = name }] });
        Expect(true, Places(47, "Hut"), Places(47, "Hut"));
        Expect(false, Places(47, "Hut"), Places(47.001, "Hut"));
        Expect(false, Places(47, "Hut"), Places(47, "Spring"));
    }

    private static TestRide Loop(TestRide? start = null) => (start ?? TestRide.From()).North(2000).East(2000).South(2000).West(2000);

    private static void Expect(bool same, Profile a, Profile b) =>
        Assert.Equal((same, same), (SameRide.Matches(a, b), SameRide.Matches(b, a)));
}
