using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The speed of each step as distance over time, held against the steps around it so that a bad fix does not count.</summary>
/// <param name="Speed">Metres a second on the way to each sample.</param>
/// <param name="Travelled">A running total of that speed: smooth, but it drifts from the ride's distance.</param>
/// <param name="SoundDistance">A running total of the distance as measured, less the jumps and whatever was not timed.</param>
internal sealed record StepSpeeds(Column Speed, Column Travelled, Column SoundDistance)
{
    /// <summary>How far a step may differ from those around it, in metres a second for each second that it lasts.</summary>
    private const double LeewayPerSecond = 0.2;

    /// <summary>A step longer than its neighbours explain by this much is a jump. Anything less is jitter that evens out.</summary>
    private const double JumpMeters = 50;

    public static StepSpeeds Of(Clock clock, Column distance, SportSpeeds sport)
    {
        var count = distance.Values.Length;
        var (speed, travelled, sound) = (Series.Missing(count), Series.Missing(count), Series.Missing(count));
        var (travelledSoFar, soundSoFar) = (0.0, 0.0);
        var elapsed = clock.Elapsed;
        foreach (var (start, end) in count > 0 ? clock.Runs : [])
        {
            var fixes = FreshFixes(elapsed, distance, start, end);
            var raw = new double[fixes.Count - 1];
            for (var k = 0; k < raw.Length; k++)
            {
                raw[k] = (distance[fixes[k + 1]] - distance[fixes[k]]) / (elapsed[fixes[k + 1]] - elapsed[fixes[k]]);
            }

            (travelled[start], sound[start]) = (travelledSoFar, soundSoFar);
            for (var k = 0; k < raw.Length; k++)
            {
                var seconds = elapsed[fixes[k + 1]] - elapsed[fixes[k]];
                var usual = Smoothing.MedianAround(raw, k);
                var tamed = Math.Clamp(raw[k], usual - (LeewayPerSecond * seconds), usual + (LeewayPerSecond * seconds));
                tamed = raw[k] > sport.Ceiling ? Math.Min(usual, sport.Ceiling) : Math.Min(tamed, sport.Ceiling);
                var kept = (raw[k] - tamed) * seconds > JumpMeters ? tamed : raw[k];
                for (var i = fixes[k] + 1; i <= fixes[k + 1]; i++)
                {
                    speed[i] = tamed;
                    travelled[i] = travelledSoFar += tamed * clock.Seconds(i);
                    sound[i] = soundSoFar += kept * clock.Seconds(i);
                }
            }
        }

        Series.HoldHighest(travelled);
        Series.HoldHighest(sound);
        return new StepSpeeds(new Column(speed), new Column(travelled), new Column(sound));
    }

    /// <summary>
    /// The samples to measure between, each later than the last. It passes over a repeated time, and over a distance
    /// that is only held until its next update, as a pool's is until the end of the length.
    /// </summary>
    private static List<int> FreshFixes(Column elapsed, Column distance, int start, int end)
    {
        var fixes = new List<int>(end - start) { start };
        for (var i = start + 1; i < end; i++)
        {
            var isUpdate = distance[i] > distance[i - 1] && (i + 1 == end || distance[i + 1] == distance[i]);
            while (isUpdate && fixes.Count > 1 && distance[fixes[^1]] == distance[fixes[^2]])
            {
                fixes.RemoveAt(fixes.Count - 1);
            }

            if (elapsed[i] > elapsed[fixes[^1]])
            {
                fixes.Add(i);
            }
        }

        return fixes;
    }
}
