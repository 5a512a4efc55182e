using RouteViewer.Core.Model;
using RouteViewer.Core.Tests.Reading;

namespace RouteViewer.Core.Tests.Cleaning;

public sealed class ClockRepairTests
{
    private const double Rollover = 1024 * 7 * 86_400;

    private static TestRide Shifted(int from, int to, double seconds) =>
        Read.Ride().With((sample, i) => i >= from && i <= to ? sample with { Time = sample.Time + seconds } : sample);

    private static Activity Reordered(IEnumerable<int> rows) => Read.One(XmlFixtures.Gpx(Read.Ride().ToSamples().Pick([.. rows])));

    [Theory]
    [InlineData(50, 50, -30)]
    [InlineData(50, 50, 3600)]
    [InlineData(50, 52, -86_400)]
    [InlineData(50, 50, -1_717_228_850)]
    [InlineData(50, 50, 9e9)]
    public void A_stray_time_is_ignored(int from, int to, double seconds) =>
        Read.AsGpx(Shifted(from, to, seconds)).AssertFigures(800, 100, "wrong-times");

    [Theory]
    [InlineData(0, -400_000)]
    [InlineData(0, 5000)]
    [InlineData(100, 400_000)]
    public void A_stray_time_at_either_end_is_ignored(int at, double seconds) =>
        Read.AsGpx(Shifted(at, at, seconds)).AssertFigures(800, 99, "wrong-times");

    [Theory]
    [InlineData(0, 20, -Rollover)]
    [InlineData(30, 100, -Rollover)]
    [InlineData(70, 100, -3600)]
    [InlineData(70, 100, -86_400)]
    [InlineData(40, 60, 7200)]
    [InlineData(0, 20, -1_717_228_800)]
    public void A_stretch_on_a_wrong_clock_is_moved_to_fit(int from, int to, double seconds)
    {
        var activity = Read.AsGpx(Shifted(from, to, seconds));
        activity.AssertFigures(800, 100, "clock-jump");
        Assert.Equal(TestRide.Start, activity.Totals().StartTime);
    }

    [Fact]
    public void A_lap_moves_with_its_points() => Assert.Equal(TestRide.Start, Read.AsTcx(Shifted(0, 20, -Rollover)).Laps[0].StartTime);

    [Theory]
    [InlineData(3600)]
    [InlineData(3 * 86_400)]
    public void A_long_rest_is_no_fault(int seconds) =>
        Read.AsGpx(Read.Ride().Pause(seconds).North(800)).AssertFigures(1600, 200 + seconds, codes: "");

    [Fact]
    public void Points_that_share_a_time_are_kept() => Read.AsGpx(Shifted(50, 50, -1)).AssertFigures(800, 100, codes: "");

    [Fact]
    public void Points_without_times_keep_their_distance() =>
        Read.AsGpx(Read.Ride().With((sample, i) => i > 90 ? sample with { Time = null } : sample)).AssertFigures(800, 90, "missing-times");

    [Fact]
    public void Points_written_newest_first_are_sorted() =>
        Reordered(Enumerable.Range(0, 101).Reverse()).AssertFigures(800, 100, "reordered");

    [Fact]
    public void Blocks_written_out_of_order_are_sorted() =>
        Reordered([.. Enumerable.Range(50, 51), .. Enumerable.Range(0, 50)]).AssertFigures(800, 100, "reordered");

    [Fact]
    public void Two_points_that_changed_places_are_sorted() =>
        Reordered([.. Enumerable.Range(0, 50), 51, 50, .. Enumerable.Range(52, 49)]).AssertFigures(800, 100, "reordered");

    [Fact]
    public void Tracks_written_out_of_order_are_sorted()
    {
        var later = TestRide.From(start: TestRide.Start.AddHours(1)).East(800).ToSamples();
        Read.One(XmlFixtures.Gpx(XmlFixtures.GpxTrack(later) + XmlFixtures.GpxTrack(Read.Ride().ToSamples())))
            .AssertFigures(1600, 3700, "reordered");
    }

    [Theory]
    [InlineData(1_717_228_800, 0)]
    [InlineData(0, 1)]
    [InlineData(-62_135_596_800, 0)]
    public void Made_up_times_make_a_plan(double start, double step)
    {
        var activity = Read.AsGpx(Read.Ride().With((sample, i) => sample with { Time = start + (step * i) }));
        Assert.Equal((ActivityKind.Planned, "unusable-times", null), (activity.Kind, activity.Codes(), activity.Totals().ElapsedSeconds));
    }

    [Fact]
    public void A_clock_never_set_still_gives_durations() =>
        Read.AsGpx(Read.Ride().With((sample, i) => sample with { Time = i, HeartRate = 140 })).AssertFigures(800, 100, "clock-not-set");
}
