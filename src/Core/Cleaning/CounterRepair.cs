using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>Makes the device's distance counter run on through restarts, dropouts and leaps, so that it never decreases.</summary>
internal static class CounterRepair
{
    /// <summary>A counter that falls back by less than this, and by less than half, is correcting itself and is waited for.</summary>
    private const double MaxSlipMeters = 100;

    /// <summary>A low reading is a dropout if the counter is back within this many readings.</summary>
    private const int MaxDropoutReadings = 5;

    /// <summary>
    /// A counter catches up by less after a tunnel. A leap must also be faster than any train, and not borne out by the positions.
    /// </summary>
    private const double MinLeapMeters = 1000;

    private const double ImpossibleMetersPerSecond = 150;
    private const double LeapOverPositions = 3;

    public static Samples Clean(Samples samples, RepairLog log)
    {
        if (!samples.Distance.HasValues)
        {
            return samples;
        }

        var written = samples.Distance;
        var rows = SampleHelpers.With(written, 0, samples.Count);
        var counter = written.Values.ToArray();
        var (last, offset) = (rows[0], 0.0);
        for (var k = 1; k < rows.Count; k++)
        {
            var row = rows[k];
            var change = written[row] - written[last];
            var fell = change < -MaxSlipMeters || written[row] < written[last] / 2;
            if (fell && (written[row] == 0 || ComesBack(written, rows, k, written[last])))
            {
                // Zero is also what devices write for no reading. A true restart shows in the reading after it.
                counter[row] = double.NaN;
            }
            else if (fell || IsLeap(samples, last, row, change))
            {
                counter[row] = counter[last] + Travelled(samples, last, row, fell);
                (last, offset) = (row, counter[row] - written[row]);
                log.Add(Repair.DistanceCounter);
            }
            else
            {
                counter[row] = Math.Max(counter[last], written[row] + offset);
                last = change >= 0 ? row : last;
            }
        }

        return samples.With(Channel.Distance, new Column(counter));
    }

    private static bool ComesBack(Column written, List<int> rows, int k, double level)
    {
        // A counter that restarted early in a ride passes its old level too, but step by step.
        for (var next = k + 1; next < rows.Count && next - k <= MaxDropoutReadings; next++)
        {
            if (written[rows[next]] >= level)
            {
                return written[rows[next - 1]] < level / 2 || level - written[rows[next - 1]] > MaxSlipMeters;
            }
        }

        return false;
    }

    private static bool IsLeap(Samples samples, int from, int to, double change) =>
        change > MinLeapMeters
        && change > ImpossibleMetersPerSecond * (samples.Time[to] - samples.Time[from])
        && !(change < LeapOverPositions * SampleHelpers.Meters(samples, from, to));

    /// <summary>The best guess at the distance across a break in the counter.</summary>
    private static double Travelled(Samples samples, int from, int to, bool restarted)
    {
        var sinceRestart = restarted && samples.Distance[to] < MinLeapMeters ? samples.Distance[to] : 0;
        var surveyed = Enumerable.Range(from + 1, to - from).Any(samples.StartsSegment)
            ? double.NaN
            : SampleHelpers.Meters(samples, from, to);
        return surveyed < MinLeapMeters ? Math.Max(surveyed, sinceRestart) : sinceRestart;
    }
}
