using RouteViewer.Core.Geo;
using RouteViewer.Core.Tests.Reading;

namespace RouteViewer.Core.Tests.Cleaning;

public sealed class PositionRepairTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(180, 180)]
    [InlineData(double.PositiveInfinity, 8)]
    public void A_point_without_a_fix_is_left_off_the_map(double latitude, double longitude)
    {
        var activity = Read.AsGpx(
            Read.Ride().With((sample, i) => i is >= 40 and < 43 ? sample with { Position = new Position(latitude, longitude) } : sample)
        );
        activity.AssertFigures(800, 100, "no-fix");
        Assert.StartsWith("3 points", activity.Notices[0].Message);
    }

    [Fact]
    public void A_ride_may_really_pass_zero_zero() => Read.AsGpx(TestRide.From(0, 0).North(800)).AssertFigures(800, 100, codes: "");

    [Theory]
    [InlineData(50, 50, 0.03, 800)]
    [InlineData(50, 50, 0.002, 800)]
    [InlineData(50, 58, 5, 800)]
    [InlineData(0, 0, 1, 792)]
    [InlineData(0, 1, 0.0015, 784)]
    [InlineData(100, 100, 0.0015, 792)]
    public void A_spike_is_left_out(int from, int to, double degreesEast, double meters) =>
        Read.AsGpx(
                Read.Ride()
                    .With(
                        (sample, i) =>
                            i >= from && i <= to
                                ? sample with
                                {
                                    Position = sample.Position!.Value with { Longitude = 8 + degreesEast },
                                }
                                : sample
                    )
            )
            .AssertFigures(meters, 100, "position-spikes");

    [Fact]
    public void A_spike_is_found_even_if_its_time_is_wrong_too() =>
        Read.AsGpx(Read.Ride().With((sample, i) => i == 50 ? sample with { Position = new Position(48, 9), Time = 0 } : sample))
            .AssertFigures(800, 100, "wrong-times position-spikes");

    [Theory]
    [InlineData(25)]
    [InlineData(40)]
    [InlineData(80)]
    public void A_descent_a_car_or_a_train_is_no_spike(int speed) =>
        Read.AsGpx(Read.Ride().East(60 * speed, speed).North(800)).AssertFigures(1600 + (60 * speed), 260, codes: "");

    [Fact]
    public void A_flight_is_no_spike() => Read.AsGpx(TestRide.From().North(25_000, speed: 250)).AssertFigures(25_000, 100, codes: "");

    [Fact]
    public void A_jump_that_stays_adds_no_distance() =>
        Read.AsGpx(Read.Ride().North(50_000, speed: 50_000).North(800)).AssertFigures(1600, 201, "position-jumps");

    [Fact]
    public void Points_written_twice_count_once()
    {
        var activity = Read.One(XmlFixtures.Gpx(Read.Ride().ToSamples().Pick([.. Enumerable.Range(0, 202).Select(i => i / 2)])));
        activity.AssertFigures(800, 100, "duplicates");
        Assert.Equal(101, activity.PointCount);
    }

    [Fact]
    public void A_stretch_written_again_counts_once() =>
        Read.One(XmlFixtures.Gpx(Read.Ride().ToSamples().Pick([.. Enumerable.Range(0, 60), .. Enumerable.Range(30, 71)])))
            .AssertFigures(800, 100, "duplicates");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_track_written_twice_counts_once(bool timed)
    {
        var track = XmlFixtures.GpxTrack(Read.Ride().With((sample, _) => timed ? sample : sample with { Time = null }).ToSamples());
        var activity = Read.One(XmlFixtures.Gpx(track + track));
        Assert.Equal((101, "duplicates"), (activity.PointCount, activity.Codes()));
    }

    [Fact]
    public void Laps_of_one_circuit_are_no_duplicates() =>
        Read.AsGpx(Read.Ride().South(800).North(800).South(800)).AssertFigures(3200, 400, codes: "");
}
