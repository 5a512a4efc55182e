using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Analysis;

public sealed class SuggestionTests
{
    [Fact]
    public void A_drive_is_found_from_stop_to_stop_and_sets_no_best_effort()
    {
        var drive = TestRide.From().North(4000).Stand(90).North(600, speed: 12).North(7500, speed: 25).North(600, speed: 12);
        var ride = drive.Stand(90).North(4000).Profile();

        var found = Assert.Single(Suggestion.For(ride));
        Assert.Equal(Suggestion.Vehicle, found.Code);
        MadeUp.Near(4000, ride.Distance[found.From], 30);
        MadeUp.Near(12_700, ride.Distance[found.To], 30);
        MadeUp.Near(125, BestEffort.In(ride)[0].Seconds, 2);
    }

    [Theory]
    [InlineData(Sports.Ride, 22, -700, false), InlineData(Sports.Ride, 15, 0, false), InlineData(Sports.Ride, 13, 560, true)]
    [
        InlineData(Sports.Run, 6, 0, false),
        InlineData(Sports.Run, 11, 0, true),
        InlineData("ski", 25, 0, false),
        InlineData(Sports.Other, 25, 0, true)
    ]
    public void Only_what_no_body_can_do_is_a_vehicle(string sport, double speed, double climb, bool isVehicle) =>
        Assert.Equal(isVehicle, TestRide.From().North(3000, speed: 3).North(7000, speed, climb).Profile(sport).InVehicle.Count > 0);

    [Theory]
    [InlineData(Sports.Walk, 1.4, 7, 286), InlineData(Sports.Hike, 1.4, 4, 100), InlineData(Sports.Run, 3, 12, 133)]
    [InlineData(Sports.Run, 3, 7.5, 53)]
    public void A_short_drive_sets_no_record_on_foot_and_a_sprint_does(string sport, double usual, double burst, double seconds)
    {
        var outing = TestRide.From().North(1500, usual).Stand(60).North(720, burst).Stand(60).North(1500, usual).Profile(sport);

        MadeUp.Near(seconds, BestEffort.In(outing)[0].Seconds, 2);
    }

    [Theory]
    [InlineData(0, 20, false), InlineData(0, 44, false), InlineData(0, 24 * 30, true), InlineData(80, 20, true), InlineData(80, 2, false)]
    public void A_tour_is_one_outing_and_rides_apart_are_several(double kilometers, int hours, bool isSeveral) =>
        Assert.Equal(
            isSeveral ? [new Suggestion(Suggestion.SeveralOutings, 101, 201)] : [],
            Suggestion.For(TestRide.From().North(800).Jump(kilometers, hours * 3600).North(800).Profile())
        );
}
