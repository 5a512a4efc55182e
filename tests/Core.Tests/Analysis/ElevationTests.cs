using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using static RouteViewer.Core.Tests.Analysis.MadeUp;

namespace RouteViewer.Core.Tests.Analysis;

public class ElevationTests
{
    [Fact]
    public void Clean_heights_are_hardly_smoothed()
    {
        var totals = Hills().Profile().Totals;
        Near(600, totals.ElevationGainMeters, 3);
        Near(520, totals.MaxElevationMeters, 0.5);
        Near(4, totals.MaxGradePercent);
        Near(-6, totals.MinGradePercent);
    }

    [Theory]
    [InlineData(0.3, 0, 2)] // A barometer in the wind.
    [InlineData(1, 0, 4)]
    [InlineData(3, 0, 8)]
    [InlineData(2, 10, 8)] // GPS heights, which err the same way for a while.
    [InlineData(3, 60, 15)]
    public void Noise_adds_no_ascent(double meters, double memorySeconds, double percent) =>
        Near(600, Noisy(Hills(), meters, memorySeconds).Profile().Totals.ElevationGainMeters, 6 * percent);

    [Fact]
    public void A_flat_ride_with_noisy_heights_stays_flat()
    {
        var totals = Noisy(TestRide.From().North(40_000), 3, 0).Profile().Totals;
        Assert.InRange(totals.ElevationGainMeters!.Value, 0, 20); // Summed as they are, these heights climb 8,000 m.
        Assert.InRange(totals.MaxGradePercent!.Value, 0, 3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void Stepped_heights_give_the_same_ascent(double step)
    {
        var ride = Hills().With((s, _) => s with { Elevation = step * Math.Round(s.Elevation!.Value / step) });
        Near(600, ride.Profile().Totals.ElevationGainMeters, 6);
    }

    [Fact]
    public void A_plan_with_a_point_every_kilometre_keeps_its_hills() =>
        Near(600, Hills().Every(125).Profile(ActivityKind.Planned).Totals.ElevationGainMeters, 3);

    [Fact]
    public void Short_hill_repeats_are_not_taken_for_noise()
    {
        var ride = TestRide.From();
        for (var i = 0; i < 20; i++)
        {
            ride.North(120, speed: 3, climb: 15).South(120, speed: 3, climb: -15);
        }

        Near(300, Noisy(ride, 0.1, 0).Profile(Sports.Run).Totals.ElevationGainMeters, 25);
    }

    [Fact]
    public void A_barometer_that_drifts_during_a_break_shows_but_does_not_climb()
    {
        var totals = TestRide
            .From()
            .North(800)
            .Pause(7200)
            .North(800)
            .With((s, i) => i > 100 ? s with { Elevation = 425 } : s)
            .Profile()
            .Totals;
        Near(0, totals.ElevationGainMeters);
        Near(0, totals.MaxGradePercent);
        Near(425, totals.MaxElevationMeters);
    }

    [Fact]
    public void Heights_without_a_distance_give_an_ascent_but_no_grade()
    {
        var totals = TestRide.From().North(800, climb: 40).With((s, _) => s with { Position = null }).Profile().Totals;
        Near(40, totals.ElevationGainMeters);
        Assert.Null(totals.MaxGradePercent);
    }

    [Theory]
    [InlineData(650, 650, FigureSource.Device)]
    [InlineData(0, 600, FigureSource.Computed)]
    public void The_devices_ascent_is_shown_unless_it_is_zero(double device, double expected, FigureSource source)
    {
        var totals = Hills().Profile(device: new() { AscentMeters = device }).Totals;
        Near(expected, totals.ElevationGainMeters, 3);
        Assert.Equal(source, totals.AscentSource);
    }

    /// <summary>Five hills of 120 m in 25 km.</summary>
    private static TestRide Hills() =>
        Enumerable.Range(0, 5).Aggregate(TestRide.From(), (ride, _) => ride.North(3000, climb: 120).North(2000, climb: -120));

    private static TestRide Noisy(TestRide ride, double deviationMeters, double memorySeconds)
    {
        var random = new Random(1);
        var (kept, error) = (memorySeconds > 0 ? Math.Exp(-1 / memorySeconds) : 0, 0.0);
        return ride.With(
            (sample, _) =>
            {
                var normal = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
                error = (kept * error) + (Math.Sqrt(1 - (kept * kept)) * deviationMeters * normal);
                return sample with { Elevation = sample.Elevation + error };
            }
        );
    }

    [Theory, InlineData(40), InlineData(-40)]
    public void A_jump_of_the_altimeter_is_no_steep_slope(double jump)
    {
        var totals = Profile.Of(TestRide.From().North(2000, climb: 100).North(8, climb: jump).North(2000, climb: 100).ToActivity()).Totals;
        Assert.Equal(5, totals.MaxGradePercent!.Value, tolerance: 0.1);
        Assert.InRange(totals.MinGradePercent!.Value, 4, 5);
    }

    [Fact]
    public void A_few_paces_have_no_grade() =>
        Assert.Null(Profile.Of(TestRide.From().North(20, speed: 1, climb: 15).ToActivity()).Totals.MaxGradePercent);
}
