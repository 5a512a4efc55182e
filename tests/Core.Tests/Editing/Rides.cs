using RouteViewer.Core.Analysis;
using RouteViewer.Core.Editing;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Editing;

internal static class Rides
{
    /// <summary>4 km north at 8 m and one point a second, with a counter, the device's totals, and laps of 1, 1 and 2 km.</summary>
    public static Activity Lapped(DateTimeOffset? start = null) =>
        TestRide
            .From(start: start)
            .North(4000, climb: 100)
            .With((sample, i) => sample with { Distance = 8 * i, HeartRate = 140 })
            .ToActivity() with
        {
            Laps =
            [
                .. new[] { (0, 125), (125, 125), (250, 250) }.Select(lap => new Lap((start ?? TestRide.Start).AddSeconds(lap.Item1))
                {
                    TimerSeconds = lap.Item2,
                    DistanceMeters = 8 * lap.Item2,
                }),
            ],
            DeviceTotals = new() { DistanceMeters = 4100, AscentMeters = 150 },
        };

    public static Activity Plan(TestRide ride) =>
        ride.With((sample, _) => sample with { Time = null }).ToActivity() with
        {
            Kind = ActivityKind.Planned,
        };

    public static Totals Totals(this Activity activity) => Profile.Of(activity).Totals;

    public static double[] LapMeters(this Activity activity) =>
        [.. Stretches.Laps(Profile.Of(activity)).Select(lap => Math.Round(lap.Totals.DistanceMeters!.Value))];

    public static Waypoint At(this Activity activity, int index, WaypointKind kind, string name) =>
        new(activity.MeasuredSamples().PositionAt(index)!.Value) { Kind = kind, Name = name };

    public static void Refused(string reason, Func<object> edit) =>
        Assert.Contains(reason, Assert.Throws<EditRefusedException>(edit).Message);
}
