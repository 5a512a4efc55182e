using RouteViewer.Core.Editing;
using static RouteViewer.Core.Tests.Editing.Rides;

namespace RouteViewer.Core.Tests.Editing;

public class LapTests
{
    [Fact]
    public void A_lap_is_split_at_the_point() =>
        Assert.Equal([1000, 1000, 400, 1600], Laps.Split(Lapped() with { DeviceTotals = null }, 300).LapMeters());

    [Fact]
    public void A_plan_without_laps_gets_two() => Assert.Equal([240, 560], Laps.Split(Plan(TestRide.From().North(800)), 30).LapMeters());

    [Fact]
    public void Two_laps_are_joined_and_the_devices_totals_still_hold()
    {
        var joined = Laps.Join(Lapped(), 2);
        Assert.Equal([1025, 3075], joined.LapMeters());
        Assert.Equal([125, null], joined.Laps.Select(lap => lap.TimerSeconds));
    }

    [Fact]
    public void Nonsense_is_refused_with_the_reason()
    {
        Refused("already starts or ends", () => Laps.Split(Lapped(), 125));
        Refused("already starts or ends", () => Laps.Split(Lapped(), 500));
        Refused("from 1 to 2", () => Laps.Join(Lapped(), 3));
        Refused("no two laps", () => Laps.Join(Lapped() with { Laps = [] }, 1));
    }
}
