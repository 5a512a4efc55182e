using RouteViewer.Core.Model;
using RouteViewer.Core.Tests.Analysis;
using RouteViewer.Core.Tests.Reading;

namespace RouteViewer.Core.Tests.Cleaning;

public sealed class IndoorDistanceTests
{
    private static Activity Tcx(double lapSeconds, double lapMeters, IEnumerable<(int Second, string Values)> points) =>
        Read.One(
            XmlFixtures.Tcx(
                $"""
                <Activities><Activity Sport="Biking"><Lap StartTime="{TestRide.Start:s}Z"><TotalTimeSeconds>{lapSeconds}</TotalTimeSeconds>
                <DistanceMeters>{lapMeters}</DistanceMeters><Track>
                {string.Concat(
                    points.Select(p => $"<Trackpoint><Time>{TestRide.Start.AddSeconds(p.Second):s}Z</Time>{p.Values}</Trackpoint>")
                )}
                </Track></Lap></Activity></Activities>
                """
            )
        );

    [Fact]
    public void Speeds_alone_give_a_distance() =>
        Tcx(100, 0, Enumerable.Range(0, 101).Select(second => (second, "<Extensions><Speed>7</Speed></Extensions>")))
            .AssertFigures(700, 100, "distance-from-speed");

    [Fact]
    public void The_first_length_counts_where_the_points_begin_at_its_end() =>
        Tcx(120, 100, Enumerable.Range(1, 4).Select(length => (30 * length, $"<DistanceMeters>{25 * length}</DistanceMeters>")))
            .AssertFigures(100, 120, "");

    [Fact]
    public void The_laps_distance_is_not_divided_by_the_time_of_a_few_points()
    {
        var totals = Tcx(3600, 28_800, Enumerable.Range(0, 60).Select(second => (second, "<HeartRateBpm>130</HeartRateBpm>"))).Totals();
        Assert.Equal((28_800, 3600, 8), (totals.DistanceMeters, totals.MovingSeconds, totals.AverageSpeedMetersPerSecond));
    }

    [Fact]
    public void Rests_between_lengths_are_not_swimming()
    {
        var records = TestRide.From().Stand(200).With((sample, _) => sample with { HeartRate = 130 }).Indoors().ToSamples();
        var fit = new FitWriter().FileId().Records(records);
        foreach (var (start, isActive) in new[] { (0, true), (40, true), (80, false), (120, true), (160, true) })
        {
            fit.Message(101, (2, FitWriter.Timestamp(start)), (3, 40_000u), (12, (byte)(isActive ? 1 : 0)));
        }

        var totals = Read.One(fit.Session(0, 200, sport: 5, meters: 100).ToBytes()).Totals();
        MadeUp.Near(100, totals.DistanceMeters);
        MadeUp.Near(160, totals.MovingSeconds, 2);
    }

    [Fact]
    public void No_real_recording_has_an_average_above_its_top_speed() =>
        Assert.All(Directory.GetFiles(Path.Combine(RealFiles.Folder, "fit")).SelectMany(path => Read.All(File.ReadAllBytes(path))), ride =>
            Assert.False(ride.Totals() is var totals && totals.AverageSpeedMetersPerSecond > totals.MaxSpeedMetersPerSecond)
        );
}
