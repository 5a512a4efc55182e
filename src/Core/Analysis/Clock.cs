using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The believable times of a recording. Step <c>i</c> leads from sample <c>i - 1</c> to sample <c>i</c>.</summary>
internal sealed class Clock
{
    private readonly bool[] timedSteps;

    private Clock(double start, double[] elapsed, IReadOnlyList<(int Start, int End)> runs)
    {
        Start = start;
        Elapsed = new Column(elapsed);
        Runs = runs;
        timedSteps = new bool[elapsed.Length];
        var intervals = new List<double>(elapsed.Length);
        foreach (var (first, end) in runs)
        {
            for (var i = first + 1; i < end; i++)
            {
                timedSteps[i] = true;
                if (elapsed[i] > elapsed[i - 1])
                {
                    intervals.Add(elapsed[i] - elapsed[i - 1]);
                }
            }
        }

        UsualStepSeconds = Series.Typical(intervals);
    }

    /// <summary>The first time, in the unit of <see cref="Channel.Time"/>.</summary>
    public double Start { get; }

    /// <summary>Seconds from the start. It stands still where samples have no time, or the clock went back.</summary>
    public Column Elapsed { get; }

    /// <summary>The parts of each segment through which the clock ran; <c>End</c> is exclusive.</summary>
    public IReadOnlyList<(int Start, int End)> Runs { get; }

    public double UsualStepSeconds { get; }

    /// <summary>Null if no sample has a time.</summary>
    public static Clock? Of(Samples samples, Column distance)
    {
        var time = samples.Time;
        var elapsed = Series.Missing(time.Values.Length);
        var (start, latest) = (double.NaN, UnixTime.ToSeconds(DateTimeOffset.MinValue));
        var limit = UnixTime.ToSeconds(DateTimeOffset.MaxValue);
        for (var i = 0; i < elapsed.Length; i++)
        {
            if (time[i] >= latest && time[i] < limit)
            {
                start = double.IsNaN(start) ? time[i] : start;
                latest = time[i];
                elapsed[i] = latest - start;
            }
        }

        if (double.IsNaN(start))
        {
            return null;
        }

        foreach (var (first, end) in samples.Segments)
        {
            BridgeUntimed(elapsed.AsSpan(first..end), time.Slice(first, end), distance.Slice(first, end));
        }

        var runs = Series.Runs(elapsed, samples).ToList();
        Series.HoldHighest(elapsed);
        return new Clock(start, elapsed, runs);
    }

    /// <summary>Whether the step lies within one of the <see cref="Runs"/>.</summary>
    public bool IsTimed(int step) => timedSteps[step];

    public double Seconds(int step) => Elapsed[step] - Elapsed[step - 1];

    public DateTimeOffset InstantAt(double place) => UnixTime.ToInstant(Start + Series.At(Elapsed.Values, place));

    /// <summary>Gives times to the samples that have none, but not to those that have a wrong one: how long they took is unknown.</summary>
    private static void BridgeUntimed(Span<double> elapsed, ReadOnlySpan<double> time, ReadOnlySpan<double> distance)
    {
        var start = 0;
        for (var i = 0; i <= elapsed.Length; i++)
        {
            if (i == elapsed.Length || (double.IsNaN(elapsed[i]) && !double.IsNaN(time[i])))
            {
                Series.Bridge(elapsed[start..i], distance.IsEmpty ? [] : distance[start..i]);
                start = i + 1;
            }
        }
    }
}
