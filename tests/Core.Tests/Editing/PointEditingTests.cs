using RouteViewer.Core.Editing;
using RouteViewer.Core.Model;
using static RouteViewer.Core.Tests.Analysis.MadeUp;
using static RouteViewer.Core.Tests.Editing.Rides;

namespace RouteViewer.Core.Tests.Editing;

public class PointEditingTests
{
    [Fact]
    public void Moving_a_point_changes_the_counted_distance_and_takes_its_name_along()
    {
        // 6 m aside turns two steps of 8 m into two of 10 m.
        var aside = TestRide.From().North(800).East(6).ToSamples().Positions.Last();
        var moved = Correct(
            Lapped() with
            {
                Waypoints = [Lapped().At(100, WaypointKind.NamedPoint, "Gate")],
            },
            100,
            Channel.Longitude,
            aside.Longitude
        );
        Near(4004, moved.Totals().DistanceMeters);
        Assert.Equal([1004, 1000, 2000], moved.LapMeters());
        Assert.Equal(aside.Longitude, Assert.Single(moved.Waypoints).Position.Longitude);
    }

    [Fact]
    public void A_reading_can_be_set_and_taken_away()
    {
        var spiked = Correct(Lapped(), 7, Channel.HeartRate, 230);
        Near(230, spiked.Totals().MaxHeartRate);
        Near(140, Correct(spiked, 7, Channel.HeartRate, null).Totals().MaxHeartRate);
    }

    [Fact]
    public void Deleting_a_corner_cuts_it()
    {
        var plan = PointEditing.Delete(Plan(TestRide.From().North(300, speed: 300).East(400, speed: 400)), 1);
        Near(500, plan.Totals().DistanceMeters, 0.1);
        Refused("at least 2 points", () => PointEditing.Delete(plan, 0));
    }

    [Theory]
    [InlineData(Channel.Latitude, 91.0, "latitude must be from -90 to 90")]
    [InlineData(Channel.Elevation, double.NaN, "height in metres must be")]
    [InlineData(Channel.Latitude, null, "Delete the point instead")]
    [InlineData(Channel.HeartRate, 140.0, "already has those values")]
    [InlineData(Channel.Time, 1_717_228_808.0, "between those of the point before")]
    [InlineData(Channel.Distance, 5.0, "cannot be set by hand")]
    public void Nonsense_is_refused_with_the_reason(Channel channel, double? value, string reason) =>
        Refused(reason, () => Correct(Lapped(), 7, channel, value));

    [Fact]
    public void Half_a_position_is_refused() =>
        Refused("both", () => Correct(TestRide.From().Stand(9).Indoors().ToActivity(), 3, Channel.Latitude, 47));

    private static Activity Correct(Activity ride, int index, Channel channel, double? value) =>
        PointEditing.Correct(ride, index, new Dictionary<Channel, double?> { [channel] = value });
}
