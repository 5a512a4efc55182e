using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>Leaves an activity with times that never run backwards within a segment, and with its parts in the order of time.</summary>
internal static class ClockRepair
{
    /// <summary>GPS counts weeks in ten bits. An old receiver dates its points this much too early until it learns better.</summary>
    private const double RolloverSeconds = 1024 * 7 * Recording.DaySeconds;

    /// <summary>Times this close to a rollover apart belong to one outing.</summary>
    private const double RolloverSlackSeconds = 7 * Recording.DaySeconds;

    /// <summary>A lap starts up to this long before its first point.</summary>
    private const double LapLeadSeconds = 60;

    public static Activity Clean(Activity activity, RepairLog log)
    {
        var (first, last) = Recording.Span(activity, Recording.IsBelievable);
        var clockWasSet = last >= first;
        var rolledOver = Math.Abs(last - first - RolloverSeconds) < RolloverSlackSeconds;
        double Unroll(double time) => rolledOver && time >= first && time - first < RolloverSlackSeconds ? time + RolloverSeconds : time;
        log.Add(Repair.ClockNotSet, activity.Kind == ActivityKind.Recorded && !clockWasSet ? 1 : 0);

        Dictionary<double, double> moved = [];
        var cleaned = Cleaner.EachTrack(activity, track =>
            Recording.Holds(activity, track)
                ? CleanRecording(
                    track.Samples,
                    Unroll,
                    clockWasSet ? Recording.IsBelievable : Recording.IsUsable,
                    activity.Laps.Count > 0 ? moved : null,
                    log
                )
                : CleanPlan(track.Samples)
        );

        return TimeOrder.SortTracks(cleaned, log) with
        {
            Laps = CleanLaps(activity.Laps, moved, Recording.Span(cleaned, Recording.IsUsable)),
        };
    }

    /// <summary>
    /// A plan's times are made up, so they are not worth mending, nor a notice. They are kept only as a whole schedule, for a device to
    /// pace by.
    /// </summary>
    private static Samples CleanPlan(Samples samples) =>
        TimeOrder.CountSteps(samples.Time, 0, samples.Count) is { Backwards: 0, Forwards: > 0 }
        && samples.Time.Values.ToArray().All(Recording.IsBelievable)
            ? samples
            : samples.With(Channel.Time, default);

    /// <param name="moved">Gets how far each time that was moved went, for the laps to follow.</param>
    private static Samples CleanRecording(
        Samples samples,
        Func<double, double> unroll,
        Func<double, bool> possible,
        Dictionary<double, double>? moved,
        RepairLog log
    )
    {
        if (!samples.Time.HasValues)
        {
            return samples;
        }

        log.Add(Repair.MissingTimes, samples.Time.Values.Count(double.NaN));
        samples = TimeOrder.SortPoints(samples, log);
        var written = samples.Time;
        var time = new double[samples.Count];
        for (var i = 0; i < time.Length; i++)
        {
            // An impossible time that stands still is a placeholder. One that ticks can be moved to where it belongs.
            var placeholder =
                !possible(written[i]) && ((i > 0 && written[i - 1] == written[i]) || (i + 1 < time.Length && written[i + 1] == written[i]));
            time[i] = placeholder ? double.NaN : unroll(written[i]);
        }

        samples = samples.With(Channel.Time, new Column([.. time]));
        List<int> starts = [.. samples.SegmentStarts];
        foreach (var (start, end) in samples.Segments.Where(segment => SegmentClock.IsSuspect(samples.Time, segment.Start, segment.End)))
        {
            var clock = new SegmentClock(samples, time, start, end);
            clock.DropStrays();
            clock.UndoJumps(starts);
        }

        for (var i = 0; i < time.Length; i++)
        {
            time[i] = possible(time[i]) ? time[i] : double.NaN;
            if (written.Has(i) && time[i] != written[i])
            {
                log.Add(double.IsNaN(time[i]) ? Repair.WrongTimes : Repair.ClockJump);
                moved?.TryAdd(written[i], time[i] - written[i]);
            }
        }

        log.Add(Repair.Reordered, starts.Count - samples.SegmentStarts.Count);
        return TimeOrder.SortSegments(samples.With(Channel.Time, new Column(time)).WithSegmentStarts(starts), log);
    }

    /// <summary>A lap that started on a wrong clock moves with its points.</summary>
    private static List<Lap> CleanLaps(IReadOnlyList<Lap> laps, Dictionary<double, double> moved, (double First, double Last) ride)
    {
        List<double> movedTimes = [.. moved.Keys.Order()];
        DateTimeOffset? Follow(DateTimeOffset? instant)
        {
            var start = instant is { } known ? UnixTime.ToSeconds(known) : double.NaN;
            var next = movedTimes.BinarySearch(start) is var found && found >= 0 ? found : ~found;
            if (
                (start < ride.First - LapLeadSeconds || start > ride.Last)
                && next < movedTimes.Count
                && movedTimes[next] - start <= LapLeadSeconds
            )
            {
                start += moved[movedTimes[next]];
            }

            return Recording.IsUsable(start) ? UnixTime.ToInstant(start) : null;
        }

        var followed = laps.Select(lap => lap with { StartTime = Follow(lap.StartTime) }).ToList();
        return followed.TrueForAll(lap => lap.StartTime is not null) ? [.. followed.OrderBy(lap => lap.StartTime)] : followed;
    }
}
