using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Analysis;

/// <summary>Short ways from a made-up ride to its profile.</summary>
internal static class MadeUp
{
    public static Profile Profile(this TestRide ride, string sport = Sports.Ride, DeviceTotals? device = null) =>
        Core.Analysis.Profile.Of(ride.ToActivity(sport: sport) with { DeviceTotals = device });

    public static Profile Profile(this Samples samples, ActivityKind kind = ActivityKind.Recorded, string sport = Sports.Ride) =>
        Core.Analysis.Profile.Of(
            new Activity
            {
                Sport = sport,
                Kind = kind,
                Tracks = [new Track(samples)],
            }
        );

    public static Profile Plan(this TestRide ride) => ride.ToSamples().Profile(ActivityKind.Planned);

    public static Samples Every(this TestRide ride, int step)
    {
        var samples = ride.ToSamples();
        return samples.Pick([.. Enumerable.Range(0, samples.Count).Where(i => i % step == 0 || i == samples.Count - 1)]);
    }

    public static TestRide Indoors(this TestRide ride) => ride.With((sample, _) => sample with { Position = null, Elevation = null });

    public static void Near(double expected, double? actual, double tolerance = 0.01) =>
        Assert.Equal(expected, Assert.NotNull(actual), tolerance);
}
