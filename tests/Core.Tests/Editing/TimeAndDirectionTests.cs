using RouteViewer.Core.Editing;
using RouteViewer.Core.Model;
using static RouteViewer.Core.Tests.Analysis.MadeUp;
using static RouteViewer.Core.Tests.Editing.Rides;

namespace RouteViewer.Core.Tests.Editing;

public class TimeAndDirectionTests
{
    [Fact]
    public void A_new_start_moves_points_and_laps_and_changes_no_other_figure()
    {
        var start = new DateTimeOffset(2025, 3, 9, 14, 0, 0, TimeSpan.FromHours(2));
        var moved = Retiming.StartAt(Lapped(), start);
        Assert.Equal(Lapped().Totals() with { StartTime = start, EndTime = start.AddSeconds(500) }, moved.Totals());
        Assert.Equal(start.AddSeconds(125), moved.Laps[1].StartTime);
    }

    [Theory]
    [InlineData(0, "already starts")]
    [InlineData(-2e9, "between the years")]
    [InlineData(1e300, "between the years")]
    [InlineData(double.NaN, "between the years")]
    public void A_shift_that_makes_no_sense_is_refused(double seconds, string reason) =>
        Refused(reason, () => Retiming.Shift(Lapped(), seconds));

    [Fact]
    public void A_plan_has_no_times_to_shift() => Refused("plan", () => Retiming.Shift(Lapped() with { Kind = ActivityKind.Planned }, 60));

    [Fact]
    public void A_climb_reversed_is_a_descent()
    {
        var totals = Reversing.Reverse(Lapped()).Totals();
        Near(0, totals.ElevationGainMeters);
        Near(100, totals.ElevationLossMeters);
    }

    [Fact]
    public void Turns_change_sides_and_other_cues_keep_their_words()
    {
        var ride = Lapped();
        Waypoint[] cues =
        [
            ride.At(9, WaypointKind.CoursePoint, "Left at Wright Farm") with
            {
                Type = "Left",
            },
            ride.At(90, WaypointKind.CoursePoint, "Left Bank") with
            {
                Type = "Food",
            },
        ];
        Assert.Equal(
            [("Food", "Left Bank"), ("Right", "Right at Wright Farm")],
            Reversing.Reverse(ride with { Waypoints = cues }).Waypoints.Select(cue => (cue.Type, cue.Name))
        );
    }
}
