using RouteViewer.Core.Editing;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using static RouteViewer.Core.Tests.Analysis.MadeUp;
using static RouteViewer.Core.Tests.Editing.Rides;

namespace RouteViewer.Core.Tests.Editing;

public class MergingTests
{
    private static readonly DateTimeOffset Noon = TestRide.Start.AddHours(4);

    [Fact]
    public void Recordings_follow_in_order_of_time_under_the_first_ones_name()
    {
        var merged = Merge(Lapped(Noon) with { Name = "Afternoon" }, Lapped());
        Assert.Equal(("Afternoon", TestRide.Start, 1000), (merged.Name, merged.Totals().StartTime, merged.Totals().MovingSeconds));
        Assert.Equal([1000, 1000, 2000, 1000, 1000, 2000], merged.LapMeters());
        Assert.Equal([0, 501], Assert.Single(merged.Tracks).Samples.SegmentStarts);
    }

    [Fact]
    public void A_short_ride_without_a_counter_or_laps_still_counts()
    {
        var merged = Merge(Lapped(), TestRide.From(start: Noon).East(200).ToActivity());
        Near(4200, merged.Totals().DistanceMeters);
        Assert.Equal([1000, 1000, 2000, 200], merged.LapMeters());
    }

    [Fact]
    public void A_route_is_still_measured_beside_a_planned_track()
    {
        var route = Plan(TestRide.From(latitude: 48).East(400));
        Near(
            1200,
            Merge(Plan(TestRide.From().North(800)), route with { Tracks = [route.Tracks[0] with { IsRoute = true }] })
                .Totals()
                .DistanceMeters
        );
    }

    [Fact]
    public void Plans_whose_made_up_times_clash_lose_them()
    {
        var course = TestRide.From().North(800).ToActivity() with { Kind = ActivityKind.Planned };
        Assert.False(Merge(course, course).MeasuredSamples().Time.HasValues);
    }

    [Fact]
    public void A_file_of_waypoints_merges_with_a_recording()
    {
        var merged = Merge(new Activity { Kind = ActivityKind.Planned, Waypoints = [new(new(47, 8))] }, Lapped());
        Assert.Equal((ActivityKind.Recorded, 501, 1), (merged.Kind, merged.PointCount, merged.WaypointCount));
    }

    [Fact]
    public void Nonsense_is_refused_with_the_reason()
    {
        Refused("overlap in time", () => Merge(Lapped(), Lapped(TestRide.Start.AddSeconds(499))));
        Refused("planned route", () => Merge(Lapped(), Plan(TestRide.From().North(80))));
        Refused("at least one other", () => Merge(Lapped()));
        Refused("limit of 600 points", () => Merging.Merge([Lapped(), Lapped(Noon)], new ReadLimits { MaxPoints = 600 }));
    }

    private static Activity Merge(params Activity[] activities) => Merging.Merge(activities, new ReadLimits());
}
