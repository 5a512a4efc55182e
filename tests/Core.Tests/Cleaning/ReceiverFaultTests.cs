using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Tests.Analysis;
using RouteViewer.Core.Tests.Reading;

namespace RouteViewer.Core.Tests.Cleaning;

/// <summary>What a receiver gets wrong as it starts, indoors and underground, beside the real movement that looks most like it.</summary>
public sealed class ReceiverFaultTests
{
    private const double DegreesPerMeter = 1 / 111_180.0;

    private static Sample Moved(Sample sample, double metersNorth) =>
        sample with
        {
            Position = sample.Position!.Value with { Latitude = sample.Position.Value.Latitude + (metersNorth * DegreesPerMeter) },
        };

    [Theory]
    [InlineData(49.3 * 86_400), InlineData(14.2 * 3600)]
    public void A_clock_that_the_first_fix_sets_is_followed(double behind)
    {
        var ride = Read.AsGpx(Read.Ride().With((sample, i) => i < 12 ? sample with { Time = sample.Time - behind } : sample));
        ride.AssertFigures(800, 100, "clock-jump");
        Assert.Equal(TestRide.Start, ride.Totals().StartTime);
    }

    [Fact]
    public void A_night_later_in_a_ride_is_no_jump_of_the_clock() =>
        Read.AsGpx(TestRide.From().North(2400).Pause(50_000).North(4000)).AssertFigures(6400, 50_800, "");

    [Theory]
    [InlineData(1, 40, 540), InlineData(3, 40, 540), InlineData(8, 40, 540), InlineData(1, 9000, 499)]
    public void First_fixes_from_where_the_receiver_last_was_are_left_out(int count, int age, double seconds)
    {
        var walk = TestRide.From().North(700, speed: 1.4);
        walk.With((sample, i) => i < count ? Moved(sample, -900) with { Time = sample.Time - age } : sample);
        Read.AsGpx(walk).AssertFigures(700 - (1.4 * count), seconds, "stale-start");
        Read.AsGpx(walk.With((sample, _) => sample with { Elevation = null })).AssertFigures(700 - (1.4 * count), seconds, "stale-start");
    }

    [Fact]
    public void A_first_gap_at_the_rides_own_speed_was_ridden()
    {
        var ride = Read.Ride().With((sample, i) => i == 0 ? Moved(sample, -400) with { Time = sample.Time - 50 } : sample);
        Read.AsGpx(ride).AssertFigures(1200, 150, "");
    }

    [Theory]
    [InlineData(1, -38), InlineData(20, 60)]
    public void An_altimeter_that_settles_adds_no_ascent_or_descent(int seconds, double error)
    {
        var ride = TestRide.From().Stand(30).North(4000, climb: 60);
        var read = Read.AsGpx(
            ride.With((sample, i) => i < seconds ? sample with { Elevation = 400 + (error * (seconds - i) / seconds) } : sample)
        );
        Assert.Equal("altimeter-settling", read.Codes());
        MadeUp.Near(60, read.Totals().ElevationGainMeters, 1);
        MadeUp.Near(0, read.Totals().ElevationLossMeters, 1);
    }

    [Fact]
    public void A_steep_start_is_no_settling() => Assert.Equal("", Read.AsGpx(TestRide.From().North(2000, climb: -400)).Codes());

    [Theory, InlineData(1), InlineData(2.5)]
    public void Drift_during_a_stop_adds_next_to_no_distance_or_moving_time(double step)
    {
        var random = new Random(1);
        var ride = TestRide.From().North(4000);
        for (var second = 0; second < 300; second++)
        {
            var bearing = random.Next(360);
            ride.Go(bearing, step, speed: step).Go(bearing + random.Next(150, 210), step, speed: step);
        }

        var read = Read.AsGpx(ride.North(4000));
        Assert.Equal("drift", read.Codes());
        MadeUp.Near(8050, read.Totals().DistanceMeters, 80);
        MadeUp.Near(1000, read.Totals().MovingSeconds, 30);
    }

    [Fact]
    public void A_slow_zigzag_and_small_laps_are_no_drift()
    {
        var (climb, laps) = (TestRide.From().North(500, speed: 1), TestRide.From().North(500, speed: 3));
        for (var turn = 0; turn < 20; turn++)
        {
            climb.Go(60, 20, speed: 0.4).Go(-60, 20, speed: 0.4);
            laps.East(30, speed: 1.5).North(30, speed: 1.5).West(30, speed: 1.5).South(30, speed: 1.5);
        }

        Read.AsGpx(climb).AssertFigures(1300, 2500, "");
        Read.AsGpx(laps).AssertFigures(2900, 1767, "");
    }

    [Fact]
    public void A_fix_that_froze_in_a_tunnel_counts_as_riding_on()
    {
        Position? portal = null;
        var ride = TestRide
            .From()
            .North(4000)
            .With((sample, i) => i is >= 100 and < 220 ? sample with { Position = portal ??= sample.Position } : sample);
        var read = Read.AsGpx(ride);
        read.AssertFigures(4000, 500, "frozen-fixes");
        MadeUp.Near(500, read.Totals().MovingSeconds);
        MadeUp.Near(8, read.Totals().MaxSpeedMetersPerSecond, 0.1);
    }

    [Theory, InlineData(3, 20), InlineData(6, 25)]
    public void Fixes_that_stray_steadily_out_and_back_set_no_top_speed(int seconds, double speed)
    {
        var ride = TestRide
            .From()
            .North(1200, speed: 6)
            .With(
                (sample, i) =>
                    sample with
                    {
                        Position = sample.Position!.Value with
                        {
                            Longitude = 8 + (Math.Max(0, seconds - Math.Abs(i - 100)) * speed / 76_000),
                        },
                    }
            );
        MadeUp.Near(6, ride.Profile().Totals.MaxSpeedMetersPerSecond, 0.5);
    }

    [Fact]
    public void A_wait_at_the_lights_is_no_tunnel() =>
        MadeUp.Near(200, Read.AsGpx(TestRide.From().North(800).Stand(120).North(800)).Totals().MovingSeconds, 2);

    [Theory]
    [InlineData(0), InlineData(200)]
    public void A_burst_of_bad_fixes_sets_no_top_speed(int after)
    {
        var ride = after == 0 ? TestRide.From() : TestRide.From().North(after, speed: 5);
        foreach (var meters in new double[] { 45, 38, 29, 17, 14 })
        {
            ride.North(meters, speed: meters);
        }

        MadeUp.Near(5, ride.North(500, speed: 5).Profile().Totals.MaxSpeedMetersPerSecond, 0.5);
    }
}
