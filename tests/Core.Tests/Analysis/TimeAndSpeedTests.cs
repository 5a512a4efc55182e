using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using static RouteViewer.Core.Tests.Analysis.MadeUp;

namespace RouteViewer.Core.Tests.Analysis;

public class TimeAndSpeedTests
{
    [Fact]
    public void Neither_standing_nor_a_pause_is_moving()
    {
        var totals = TestRide.From().North(2000).Stand(100).North(2000).Pause(900).North(4000).Profile().Totals;
        Near(1000, totals.MovingSeconds);
        Near(2000, totals.ElapsedSeconds);
        Near(8, totals.AverageSpeedMetersPerSecond);
        Near(4, totals.OverallSpeedMetersPerSecond);
    }

    [Fact]
    public void Sparse_logging_is_no_pause_and_keeps_a_descent()
    {
        var totals = TestRide.From().North(2400).North(960, speed: 16).North(2400).Every(60).Profile().Totals;
        Near(660, totals.MovingSeconds);
        Near(16, totals.MaxSpeedMetersPerSecond, 4);
    }

    [Theory]
    [InlineData(2400, 800)] // A tunnel.
    [InlineData(200, 500)] // A stop, with the recorder started late.
    public void A_gap_is_moving_time_if_the_ride_went_on(double meters, double moving)
    {
        var samples = TestRide.From().North(2000).Jump(meters / 1000, seconds: 300).North(2000).ToSamples().WithSegmentStarts([]);
        Near(moving, samples.Profile().Totals.MovingSeconds);
    }

    [Theory]
    [InlineData(15, 200)]
    [InlineData(30, 220)]
    public void The_pause_gap_is_an_option(double gap, double moving)
    {
        var ride = TestRide.From().Stand(100).Pause(20).Stand(100).Indoors().ToActivity();
        Near(moving, Profile.Of(ride, new AnalysisOptions { PauseGapSeconds = gap }).Totals.MovingSeconds);
    }

    [Fact]
    public void Indoors_a_timer_that_never_stopped_shows_that_gaps_are_no_pauses()
    {
        var ride = TestRide.From().Stand(100).Pause(40).Stand(100).Indoors();
        Near(240, ride.Profile(device: new() { TimerSeconds = 240 }).Totals.MovingSeconds);
    }

    [Theory]
    [InlineData(Sports.Hike, 1000)]
    [InlineData(Sports.Ride, 0)]
    public void The_speed_floor_suits_the_sport(string sport, double moving) =>
        Near(moving, TestRide.From().North(350, speed: 0.35).Profile(sport).Totals.MovingSeconds);

    [Fact]
    public void A_bad_fix_sets_neither_the_top_speed_nor_a_best_effort()
    {
        var profile = TestRide
            .From()
            .North(4000)
            .With((s, i) => i == 200 ? s with { Position = s.Position!.Value with { Longitude = 8.004 } } : s)
            .Profile();
        Near(8, profile.Totals.MaxSpeedMetersPerSecond, 0.3);
        Near(125, BestEffort.In(profile)[0].Seconds, 0.5);
    }

    [Fact]
    public void A_short_real_descent_sets_the_top_speed() =>
        Near(22, TestRide.From().North(800).North(110, speed: 22).North(800).Profile().Totals.MaxSpeedMetersPerSecond);

    [Theory]
    [InlineData(8.5, 8.5, 8.5)]
    [InlineData(8.5, 26, 8.5)] // A magnet counted twice.
    [InlineData(28.8, 28.8, 8)] // Kilometres an hour.
    [InlineData(0, 0, 8)] // No sensor.
    public void Recorded_speed_is_used_where_it_is_believable(double usual, double once, double top)
    {
        var totals = TestRide.From().North(4000).With((s, i) => s with { Speed = i == 99 ? once : usual }).Profile().Totals;
        Near(top, totals.MaxSpeedMetersPerSecond);
        Near(500, totals.MovingSeconds);
    }

    [Fact]
    public void A_distance_that_is_updated_once_a_length_gives_an_even_speed()
    {
        var totals = TestRide.From().Stand(500).Indoors().With((s, i) => s with { Distance = i / 25 * 25 }).Profile(Sports.Swim).Totals;
        Near(1, totals.MaxSpeedMetersPerSecond);
        Near(500, totals.MovingSeconds);
    }

    [Fact]
    public void Several_samples_a_second_with_whole_second_times_give_the_real_speed()
    {
        var totals = TestRide.From().North(2000, speed: 2).With((s, i) => s with { Time = 1e9 + (i / 4) }).Profile().Totals;
        Near(8, totals.MaxSpeedMetersPerSecond);
        Near(250, totals.MovingSeconds);
    }

    [Fact]
    public void The_way_after_the_last_time_counts_for_distance_only()
    {
        var profile = TestRide.From().North(8000).With((s, i) => i > 500 ? s with { Time = null } : s).Profile();
        Near(8000, profile.Totals.DistanceMeters);
        Near(500, profile.Totals.ElapsedSeconds);
        Near(8, profile.Totals.AverageSpeedMetersPerSecond);
        Assert.Equal(["1 km"], BestEffort.In(profile).Select(effort => effort.Name));
    }

    [Fact]
    public void A_plan_has_no_times_and_no_speeds()
    {
        var plan = TestRide.From().North(4000).Plan();
        Assert.False(plan.Elapsed.HasValues || plan.Speed.HasValues);
        Assert.Equal((null, null, null), (plan.Totals.StartTime, plan.Totals.MovingSeconds, plan.Totals.MaxSpeedMetersPerSecond));
        Assert.Empty(BestEffort.In(plan));
    }

    [Fact]
    public void A_best_effort_is_the_fastest_stretch_between_samples_too()
    {
        var efforts = BestEffort.In(
            TestRide.From().North(3000, speed: 3).North(1000, speed: 5).North(3000, speed: 4).Every(10).Profile(sport: Sports.Run)
        );
        Assert.Equal(["400 m", "1 km", "1 mile", "5 km"], efforts.Select(effort => effort.Name));
        Near(200, efforts[1].Seconds);
        Assert.Equal((100, 120), (efforts[1].From, efforts[1].To));
        Near((1000 / 3.0) + 200 + 750, efforts[3].Seconds);
    }
}
