using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>Puts points, segments and tracks that were written out of order into the order in which they were recorded.</summary>
internal static class TimeOrder
{
    /// <summary>Sorting must shorten the line by more than rounding does.</summary>
    private const double MinSavedMeters = 1;

    /// <summary>
    /// And the steps that it makes must be clearly shorter than those it breaks, or it has only moved a garbled point elsewhere.
    /// </summary>
    private const double MaxNewStepShare = 0.75;

    /// <summary>A segment is written newest first when its clock steps back this many times more often than forwards.</summary>
    private const int ReversedOdds = 9;

    /// <summary>
    /// Sorts the segments whose times are right and whose order is wrong: then sorting untangles the line. A wrong clock would tangle it.
    /// </summary>
    public static Samples SortPoints(Samples samples, RepairLog log)
    {
        int[]? order = null;
        foreach (var (start, end) in samples.Segments)
        {
            var (forwards, backwards) = CountSteps(samples.Time, start, end);
            if (backwards == 0)
            {
                continue;
            }

            var rows = Enumerable.Range(start, end - start).ToList();
            var reversed = backwards > 1 && backwards > forwards * ReversedOdds;
            var sorted = ByTime(reversed ? Enumerable.Reverse(rows) : rows, samples.Time.At);
            if (reversed || Untangles(samples, rows, sorted))
            {
                sorted.CopyTo(order ??= [.. Enumerable.Range(0, samples.Count)], start);
                log.Add(Repair.Reordered);
            }
        }

        return order is null ? samples : samples.Pick(order);
    }

    public static Samples SortSegments(Samples samples, RepairLog log)
    {
        var sorted = ByTime(samples.Segments, segment => SampleHelpers.FirstTime(samples, segment.Start, segment.End));
        if (sorted.SequenceEqual(samples.Segments))
        {
            return samples;
        }

        log.Add(Repair.Reordered);
        return samples.Pick([.. sorted.SelectMany(segment => Enumerable.Range(segment.Start, segment.End - segment.Start))]);
    }

    public static Activity SortTracks(Activity activity, RepairLog log)
    {
        var sorted = ByTime(activity.Tracks, track => Recording.Holds(activity, track) ? SampleHelpers.FirstTime([track]) : null);
        log.Add(Repair.Reordered, sorted.SequenceEqual(activity.Tracks) ? 0 : 1);
        return activity with { Tracks = sorted };
    }

    public static (int Forwards, int Backwards) CountSteps(Column time, int start, int end)
    {
        int forwards = 0,
            backwards = 0;
        var last = double.NaN;
        for (var i = start; i < end; i++)
        {
            forwards += time[i] > last ? 1 : 0;
            backwards += time[i] < last ? 1 : 0;
            last = time.At(i) ?? last;
        }

        return (forwards, backwards);
    }

    /// <summary>A stable sort in which an item with no time stays behind the one before it.</summary>
    private static List<T> ByTime<T>(IEnumerable<T> items, Func<T, double?> timeOf)
    {
        var last = double.MinValue;
        var keyed = items.Select(item => (Item: item, Time: last = timeOf(item) ?? last)).ToList();
        return [.. keyed.OrderBy(entry => entry.Time).Select(entry => entry.Item)];
    }

    private static bool Untangles(Samples samples, List<int> written, List<int> sorted)
    {
        var (before, after) = (Steps(samples, written), Steps(samples, sorted));
        List<double> Lengths(IEnumerable<(int From, int To)> steps) =>
            [0, .. steps.Select(step => SampleHelpers.Meters(samples, step.From, step.To))];
        var (broken, made) = (Lengths(before.Except(after)), Lengths(after.Except(before)));
        return made.Sum() < broken.Sum() - MinSavedMeters && made.Max() < broken.Max() * MaxNewStepShare;
    }

    private static List<(int From, int To)> Steps(Samples samples, List<int> rows)
    {
        var fixes = rows.FindAll(samples.Latitude.Has);
        return [.. fixes.Zip(fixes.Skip(1))];
    }
}
