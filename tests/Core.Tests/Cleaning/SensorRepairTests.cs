using RouteViewer.Core.Tests.Reading;

namespace RouteViewer.Core.Tests.Cleaning;

public sealed class SensorRepairTests
{
    private static TestRide Counted(Func<int, double> counter) =>
        Read.Ride().With((sample, i) => sample with { Position = null, Distance = counter(i) });

    [Theory]
    [InlineData(0, "sensor-dropouts")]
    [InlineData(255, "sensor-dropouts")]
    [InlineData(900, "impossible-values")]
    public void A_heart_rate_that_is_none_does_not_count(double written, string codes)
    {
        var activity = Read.AsGpx(Read.Ride().With((sample, i) => sample with { HeartRate = i % 10 == 5 ? written : 140 }));
        Assert.Equal((140, codes), (activity.Totals().MaxHeartRate, activity.Codes()));
        Assert.Equal(140, activity.Totals().AverageHeartRate!.Value, tolerance: 0.001);
    }

    [Fact]
    public void Nothing_but_zeros_means_no_sensor()
    {
        var activity = Read.AsGpx(Read.Ride().With((sample, _) => sample with { HeartRate = 0, Cadence = 0, Power = 0 }));
        Assert.Equal(
            (null, null, null, ""),
            (activity.First().HeartRate, activity.First().Cadence, activity.First().Power, activity.Codes())
        );
    }

    [Fact]
    public void Coasting_is_no_dropout()
    {
        var activity = Read.AsGpx(Read.Ride().With((sample, i) => sample with { Power = i < 50 ? 0 : 200 }));
        Assert.Equal((0, ""), (activity.First().Power, activity.Codes()));
    }

    [Theory]
    [InlineData(88)]
    [InlineData(176)]
    public void Running_cadence_may_count_one_leg_or_both(double written)
    {
        var text = XmlFixtures.Gpx(Read.Ride().With((sample, _) => sample with { Cadence = written }).ToSamples());
        Assert.Equal(176, Read.One(text.Replace("<trk>", "<trk><type>running</type>")).Totals().MaxCadence);
    }

    [Theory]
    [InlineData(50, 50, 900, "height-spikes")]
    [InlineData(0, 20, 0, "height-spikes")]
    [InlineData(40, 80, 0, "height-spikes")]
    [InlineData(98, 100, 9999, "height-spikes")]
    [InlineData(50, 55, -32_768, "impossible-values")]
    public void A_height_cut_off_from_the_rest_adds_no_climb(int from, int to, double height, string codes)
    {
        var activity = Read.AsGpx(Read.Ride().With((sample, i) => i >= from && i <= to ? sample with { Elevation = height } : sample));
        Assert.Equal(codes, activity.Codes());
        Assert.Equal(0, activity.Totals().ElevationGainMeters + activity.Totals().ElevationLossMeters ?? double.NaN, tolerance: 0.01);
    }

    [Fact]
    public void A_climb_from_the_beach_is_no_spike() =>
        Assert.Empty(Read.AsGpx(TestRide.From(elevation: 0).North(400).North(400, climb: 80)).Notices);

    [Fact]
    public void A_counter_may_start_high() => Read.AsTcx(Counted(i => 40_000 + (10 * i))).AssertFigures(1000, 100, codes: "");

    [Fact]
    public void A_counter_that_restarts_is_joined_up() =>
        Read.AsTcx(Counted(i => 10 * (i > 60 ? i - 60 : i))).AssertFigures(1000, 100, "distance-counter");

    [Fact]
    public void A_counter_that_leaps_loses_only_that_step() =>
        Read.AsTcx(Counted(i => (10 * i) + (i > 60 ? 90_000 : 0))).AssertFigures(990, 100, "distance-counter");

    [Fact]
    public void A_counter_that_drops_out_is_waited_for() =>
        Read.AsTcx(Counted(i => i is > 60 and < 64 ? 0 : 10 * i)).AssertFigures(1000, 100, codes: "");
}
