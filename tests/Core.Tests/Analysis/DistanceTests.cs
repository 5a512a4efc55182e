using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using static RouteViewer.Core.Tests.Analysis.MadeUp;

namespace RouteViewer.Core.Tests.Analysis;

public class DistanceTests
{
    [Fact]
    public void A_gap_between_segments_adds_no_distance_climb_or_speed()
    {
        var totals = TestRide.From().North(2000, climb: 20).Jump(kilometers: 50, climb: 700).North(2000, climb: 30).Profile().Totals;
        Near(4000, totals.DistanceMeters);
        Near(50, totals.ElevationGainMeters);
        Near(8, totals.MaxSpeedMetersPerSecond);
        Near(500, totals.MovingSeconds);
        Near(4100, totals.ElapsedSeconds);
    }

    [Theory]
    [InlineData(8.8, 4400, FigureSource.Device)]
    [InlineData(10, 4000, FigureSource.Computed)]
    [InlineData(0, 4000, FigureSource.Computed)]
    public void The_counter_is_believed_when_it_is_near_the_positions(double metersPerSample, double expected, FigureSource source)
    {
        var profile = TestRide.From().North(4000).With((s, i) => s with { Distance = 40_000 + (i * metersPerSample) }).Profile();
        Near(expected, profile.Totals.DistanceMeters);
        Near(expected / 2, profile.Distance[250]);
        Assert.Equal(source, profile.Totals.DistanceSource);
    }

    [Theory]
    [InlineData(4200, 4200)]
    [InlineData(9000, 4000)]
    public void So_is_the_session_total(double device, double expected)
    {
        var profile = TestRide.From().North(4000).Profile(device: new() { DistanceMeters = device });
        Near(expected, profile.Totals.DistanceMeters);
        Assert.Equal(profile.Totals.DistanceMeters, profile.Distance[500]);
    }

    [Fact]
    public void A_counter_that_starts_again_in_the_next_segment_runs_on()
    {
        var ride = TestRide.From().North(800).Jump(5).North(400).Indoors().With((s, i) => s with { Distance = 8 * (i % 101) });
        Near(1200, ride.Profile().Totals.DistanceMeters);
    }

    [Fact]
    public void The_counter_is_believed_for_the_way_before_the_first_fix()
    {
        var ride = TestRide.From().North(4000).With((s, i) => s with { Distance = 8 * i, Position = i < 200 ? null : s.Position });
        Near(4000, ride.Profile().Totals.DistanceMeters);
    }

    [Fact]
    public void A_counter_that_ran_on_between_segments_shows_that_the_ride_did()
    {
        var ride = TestRide
            .From()
            .North(800)
            .Jump(4, seconds: 500)
            .North(800)
            .With((s, i) => s with { Distance = 8 * (i > 100 ? i + 499 : i) });
        Near(5600, ride.Profile().Totals.DistanceMeters);
        Near(8, ride.Profile().Totals.AverageSpeedMetersPerSecond);
    }

    [Fact]
    public void Samples_without_a_fix_share_out_the_way_between_those_with_one()
    {
        var profile = TestRide.From().North(800).With((s, i) => i is > 10 and < 60 ? s with { Position = null } : s).Profile();
        Near(240, profile.Distance[30]);
    }

    [Fact]
    public void A_total_with_no_distance_along_the_samples_still_gives_a_speed()
    {
        var profile = TestRide.From().Stand(1000).Indoors().Profile(Sports.Swim, new() { DistanceMeters = 750 });
        Assert.False(profile.Distance.HasValues);
        Near(750, profile.Totals.DistanceMeters);
        Near(0.75, profile.Totals.AverageSpeedMetersPerSecond);
    }

    [Fact]
    public void An_activity_without_samples_has_no_figures() => Assert.Equal(new Totals(), Profile.Of(new Activity()).Totals);

    [Fact]
    public void A_stretch_has_interpolated_ends()
    {
        var profile = TestRide.From().North(4000, climb: 200).Every(50).Profile();
        var totals = profile.BetweenMeters(100, 1100);
        Near(125, totals.ElapsedSeconds);
        Near(405, totals.MinElevationMeters);
        Near(455, totals.MaxElevationMeters);
        Near(5, totals.AverageGradePercent);
        Assert.Equal(TestRide.Start.AddSeconds(12.5), totals.StartTime);
        Assert.Equal(
            (3, 10, 1, 0),
            (profile.IndexAtMeters(1100), profile.IndexAtMeters(1e9), profile.IndexAtSeconds(60), profile.IndexAtSeconds(-1))
        );
    }
}
