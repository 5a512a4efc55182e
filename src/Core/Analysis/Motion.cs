using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>Sorts the time of a recording into moving, standing and paused.</summary>
/// <param name="Moving">A running total of seconds.</param>
/// <param name="TimedDistance">A running total of the metres whose time is known, for average speeds.</param>
/// <param name="Weights">The seconds that each sample's readings stand for: the step that leads to it, unless that was a pause.</param>
/// <param name="Breaks">The steps that are long pauses with next to no progress.</param>
internal sealed record Motion(Column Moving, Column TimedDistance, Column Weights, IReadOnlyList<int> Breaks)
{
    /// <summary>Up to this many of the recorder's usual steps, a gap is only sparse logging.</summary>
    private const double SparseSteps = 4;

    /// <summary>A longer gap, crossed at less than this share of the ride's usual speed, was mostly a stop.</summary>
    private const double WentOnShare = 0.25;

    /// <summary>One reading says nothing of a gap longer than this, even where the ride went on.</summary>
    private const double LongestReadingSeconds = 30;

    /// <summary>In a pause this long, air pressure or a new fix may move the height.</summary>
    private const double BreakSeconds = 60;

    /// <summary>A device's timer that covers this share of the elapsed time was never stopped.</summary>
    private const double UnstoppedShare = 0.99;

    public static Motion Of(Activity activity, Clock clock, Column distance, Column speed, AnalysisOptions options)
    {
        var count = clock.Elapsed.Values.Length;
        var (moving, timed, weights) = (new double[count], new double[count], new double[count]);
        var breaks = new List<int>();
        var sport = SportSpeeds.Of(activity.Sport);
        var sparseSeconds = SparseSteps * clock.UsualStepSeconds;
        var longestReading = Math.Max(Math.Max(LongestReadingSeconds, options.PauseGapSeconds), sparseSeconds);
        var wentOnSpeed = Math.Max(sport.Floor, WentOnShare * UsualSpeed(speed, sport));
        var timerSeconds = activity.DeviceTotals?.TimerSeconds ?? activity.Laps.Sum(lap => lap.TimerSeconds);
        var neverStopped = timerSeconds >= UnstoppedShare * clock.Elapsed[count - 1];

        bool WentOn(double meters, double seconds) =>
            distance.HasValues
                ? meters / seconds >= (seconds <= sparseSeconds ? sport.Floor : wentOnSpeed)
                : seconds <= sparseSeconds || neverStopped;

        for (var i = 1; i < count; i++)
        {
            (moving[i], timed[i]) = (moving[i - 1], timed[i - 1]);
            var seconds = clock.Seconds(i);
            var meters = distance[i] - distance[i - 1];
            if (!clock.IsTimed(i))
            {
                // Between segments only the device's counter can show that the ride went on.
                if (meters > 0 && meters <= sport.Ceiling * seconds && WentOn(meters, seconds))
                {
                    (moving[i], timed[i]) = (moving[i] + seconds, timed[i] + meters);
                }

                continue;
            }

            timed[i] += meters;
            var isGap = seconds > options.PauseGapSeconds;
            if (!isGap || WentOn(meters, seconds))
            {
                // With no speed to go by, as on a trainer, all recorded time is moving time.
                moving[i] += isGap || !(speed[i] < sport.Floor) ? seconds : 0;
                weights[i] = Math.Min(seconds, longestReading);
            }
            else if (seconds > Math.Max(BreakSeconds, sparseSeconds) && meters < sport.Floor * seconds)
            {
                breaks.Add(i);
            }
        }

        return new Motion(new Column(moving), distance.HasValues ? new Column(timed) : default, new Column(weights), breaks);
    }

    private static double UsualSpeed(Column speed, SportSpeeds sport)
    {
        var moving = new List<double>(speed.Values.Length);
        foreach (var value in speed.Values)
        {
            if (value >= sport.Floor)
            {
                moving.Add(value);
            }
        }

        return Series.Typical(moving);
    }
}
