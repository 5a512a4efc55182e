using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading;

/// <summary>
/// Finds the sport of a file that names none: from a title such as "Morning Run" if the speed fits (a "club run" is a ride), else from
/// how it moves.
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

    public static string For(Activity activity)
    {
        if (activity.Sport != Sports.Other)
        {
            return activity.Sport;
        }

        if (SportNames.Recognise(activity.Name) is { } titled)
        {
            // Skating or paddling moves like a ride or a walk, so a title that names such a sport rules a guess out.
            if (!Speeds.TryGetValue(titled, out var usual))
            {
                return Sports.Other;
            }

            var speed = UsualSpeed(activity.MeasuredSamples());
            if (speed >= usual.Least && speed <= usual.Most)
            {
                return titled;
            }
        }

        return activity.Kind == ActivityKind.Recorded && Movement.Of(activity) is { } movement ? SportOf(movement) : Sports.Other;
    }

    /// <summary>Speeds are in metres a second. What fits no case, such as a slow ride or a run in intervals, stays open.</summary>
    private static string SportOf(Movement movement)
    {
        // A runner holds a pace. A bicycle speeds up on every slope and slows down at every corner.
        var isSteady = movement.FastSpeed <= 1.3 * movement.MedianSpeed;
        return movement switch
        {
            // An engine or a ski lift: faster than a racing bunch, or up at more than 2,500 m an hour.
            { MedianSpeed: > 13 } or { FastSpeed: > 19 } or { FastClimb: > 0.7 } => Sports.Other,

            // People break into a run at about 2 m/s.
            { MedianSpeed: < 1.8, FastSpeed: < 2.2 } => Sports.Walk,

            // Nobody pedals this fast: the cadence counts the steps of both feet.
            { MedianCadence: >= 140 } => movement.MedianSpeed is >= 1.8 and < 7 ? Sports.Run : Sports.Other,

            // Over a shorter way, a slow bicycle may be steady too.
            { MedianSpeed: >= 2 and <= 4.2, Meters: >= 2000 } when isSteady => Sports.Run,

            // Only the best runners hold 20 km/h for a tenth of the time, and 6 m/s is faster than the marathon's world record.
            { FastSpeed: >= 5.5 } when !isSteady => Sports.Ride,
            { FastSpeed: >= 6 } => Sports.Ride,
            _ => Sports.Other,
        };
    }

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
