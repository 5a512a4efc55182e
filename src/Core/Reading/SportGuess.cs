using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading;

/// <summary>
/// Many services export no sport but a title such as "Morning Run". A title is believed only where the speed fits: a "club run" is a ride.
/// </summary>
internal static class SportGuess
{
    /// <summary>The usual speeds in metres a second, from a stroll to a fast runner, and from a climb to a fast bunch.</summary>
    private static readonly Dictionary<string, (double Least, double Most)> Speeds = new()
    {
        [Sports.Walk] = (0, 2.2),
        [Sports.Hike] = (0, 2.2),
        [Sports.Run] = (1.3, 5.2),
        [Sports.Ride] = (2, 15),
    };

    public static string For(Activity activity) =>
        activity.Sport == Sports.Other
        && SportNames.Recognise(activity.Name) is { } sport
        && Speeds.TryGetValue(sport, out var usual)
        && UsualSpeed(activity.MeasuredSamples()) is var speed
        && speed >= usual.Least
        && speed <= usual.Most
            ? sport
            : activity.Sport;

    private static double UsualSpeed(Samples samples) =>
        Enumerable
            .Range(1, Math.Max(0, samples.Count - 1))
            .Select(i => SampleHelpers.Meters(samples, i - 1, i) / (samples.Time[i] - samples.Time[i - 1]))
            .Where(speed => speed > 0 && double.IsFinite(speed))
            .Order()
            .ToList()
            is { Count: > 0 } speeds
            ? speeds[speeds.Count / 2]
            : double.NaN;
}
