using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using static RouteViewer.Core.Tests.Analysis.MadeUp;

namespace RouteViewer.Core.Tests.Analysis;

public class SensorTests
{
    [Fact]
    public void Averages_are_weighted_by_time_and_pass_over_pauses_and_holes()
    {
        var totals = TestRide
            .From()
            .Stand(10)
            .Pause(10)
            .Pause(3600)
            .Stand(5)
            .With(
                (s, i) =>
                    s with
                    {
                        HeartRate = i switch
                        {
                            <= 10 => 100,
                            11 => 160,
                            12 => 60,
                            _ => null,
                        },
                        Temperature = i - 5,
                    }
            )
            .Profile()
            .Totals;
        Near(130, totals.AverageHeartRate);
        Assert.Equal((160, -5, 12), (totals.MaxHeartRate, totals.MinTemperatureCelsius, totals.MaxTemperatureCelsius));
        Assert.Null(totals.AveragePowerWatts);
    }

    [Theory]
    [InlineData(Sports.Ride, 90)]
    [InlineData(Sports.Run, 180)]
    public void Power_counts_zeros_and_cadence_does_not(string sport, double cadence)
    {
        var totals = TestRide
            .From()
            .North(800)
            .With((s, i) => s with { Power = i > 50 ? 300 : 0, Cadence = i > 50 ? 90 : 0 })
            .Profile(sport)
            .Totals;
        Near(150, totals.AveragePowerWatts);
        Near(15, totals.WorkKilojoules);
        Near(cadence, totals.AverageCadence);
    }

    [Fact]
    public void Normalized_power_follows_its_definition()
    {
        var random = new Random(1);
        var watts = Enumerable.Range(0, 1801).Select(i => (i / 90 % 2 * 250.0) + random.Next(100)).ToArray();
        var expected = Math.Pow(Enumerable.Range(1, 1771).Average(i => Math.Pow(watts[i..(i + 30)].Average(), 4)), 0.25);
        Near(expected, TestRide.From().Stand(1800).With((s, i) => s with { Power = watts[i] }).Profile().Totals.NormalizedPowerWatts);
    }

    [Fact]
    public void Normalized_power_needs_thirty_seconds() =>
        Assert.Null(TestRide.From().Stand(29).With((s, _) => s with { Power = 200 }).Profile().Totals.NormalizedPowerWatts);

    [Fact]
    public void A_pause_of_years_counts_as_nothing()
    {
        var profile = TestRide.From().Stand(200).Pause(2_000_000_000).Stand(200).With((s, _) => s with { Power = 300 }).Profile();
        Near(300, profile.Totals.NormalizedPowerWatts);
        Near(120, profile.Totals.WorkKilojoules);
        Near(200, BestPower.CurveOf(profile).Single(best => best.Seconds == 300).Watts);
    }

    [Fact]
    public void The_power_curve_finds_the_hardest_stretch_of_each_length()
    {
        var curve = BestPower.CurveOf(
            TestRide.From().Stand(700).With((s, i) => s with { Power = i is > 100 and <= 160 ? 500 : 100 }).Profile()
        );
        Assert.Contains(new BestPower(60, 500, 100, 160), curve);
        Near(180, curve.Single(best => best.Seconds == 300).Watts);
        Assert.Equal((1, 600), (curve[0].Seconds, curve[^1].Seconds));
    }

    [Fact]
    public void A_zone_includes_its_lower_bound()
    {
        double[] beats = [150, 99, 100, 119, 120, 160, 179, 180, 230];
        var zones = HeartRateZone.In(TestRide.From().Stand(8).With((s, i) => s with { HeartRate = beats[i] }).Profile(), 200);
        Assert.Equal([new(1, 100, 120, 2), new(2, 120, 140, 1), new(3, 140, 160, 0), new(4, 160, 180, 2), new(5, 180, null, 2)], zones);
    }

    [Fact]
    public void Without_sensors_there_are_no_zones_and_no_curve()
    {
        var profile = TestRide.From().North(800).Profile();
        Assert.Empty(HeartRateZone.In(profile, 200));
        Assert.Empty(BestPower.CurveOf(profile));
    }
}
