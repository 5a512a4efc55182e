using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Hiding;

/// <summary>Recognises the times that a planner gives a track which the file does not mark as a plan.</summary>
internal static class MadeUpTimes
{
    /// <summary>Times are rounded to seconds, and planners differ by a few parts in a thousand in how they measure distance.</summary>
    private const double ToleranceSeconds = 2;

    private const double ToleranceShare = 0.005;

    /// <summary>A recorder at an even speed takes even steps. A planner's long steps are at least this many times its short ones.</summary>
    private const double UnevenSteps = 1.5;

    /// <summary>
    /// Whether the times, with no sensor reading beside them, start at exactly midnight UTC or keep one speed over uneven steps.
    /// </summary>
    public static bool AreIn(Samples samples)
    {
        if (samples.Count < 2 || samples.HeartRate.HasValues || samples.Cadence.HasValues || samples.Power.HasValues)
        {
            return false;
        }

        return samples.Time[0] % Recording.DaySeconds == 0 || KeepsOneSpeed(samples);
    }

    private static bool KeepsOneSpeed(Samples samples)
    {
        var steps = Enumerable.Range(1, samples.Count - 1).Select(i => SampleHelpers.Meters(samples, i - 1, i)).ToList();
        var seconds = samples.Time[samples.Count - 1] - samples.Time[0];
        var secondsPerMeter = seconds / steps.Sum();
        var meters = 0.0;
        for (var i = 1; i < samples.Count; i++)
        {
            meters += steps[i - 1];
            if (
                !(Math.Abs(samples.Time[i] - samples.Time[0] - (meters * secondsPerMeter)) <= ToleranceSeconds + (ToleranceShare * seconds))
            )
            {
                return false;
            }
        }

        steps.Sort();
        return steps[steps.Count * 9 / 10] > UnevenSteps * steps[steps.Count / 10];
    }
}
