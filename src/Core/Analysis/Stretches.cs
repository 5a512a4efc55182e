using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The ways to divide a ride.</summary>
public static class Stretches
{
    /// <summary>More than anyone reads. A longer ride gets splits 10, 100 or more times the length asked for.</summary>
    private const int MaxSplits = 2000;

    /// <summary>A remainder shorter than this joins the last split instead of making one with a meaningless pace.</summary>
    private const double ShortestSplitMeters = 1;

    /// <summary>Parts of exactly that length, and the remainder. Their distances, times, ascent and work add up to the ride's.</summary>
    public static IReadOnlyList<Stretch> Splits(Profile p, double lengthMeters)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(lengthMeters);
        if (p.Distance.Values is not [.., > 0 and var total])
        {
            return [];
        }

        while (total / lengthMeters > MaxSplits)
        {
            lengthMeters *= 10;
        }

        var count = Math.Max(1, (int)Math.Ceiling((total - ShortestSplitMeters) / lengthMeters));
        var splits = new List<Stretch>(count);
        var from = 0.0;
        for (var number = 1; number <= count; number++)
        {
            var to = number == count ? p.Count - 1 : p.PlaceAtMeters(number * lengthMeters);
            splits.Add(Between(p, from, to));
            from = to;
        }

        return splits;
    }

    /// <summary>
    /// The device's laps, each up to the start of the next. Its own distance and timer stand in where the samples have none.
    /// </summary>
    public static IReadOnlyList<Stretch> Laps(Profile p)
    {
        var laps = p.Activity.Laps;
        if (p.Count == 0)
        {
            return [];
        }

        var stretches = new List<Stretch>(laps.Count);
        var (from, meters) = (0.0, 0.0);
        for (var i = 0; i < laps.Count; i++)
        {
            meters += laps[i].DistanceMeters ?? 0;
            var to = i + 1 == laps.Count ? p.Count - 1 : Math.Max(from, StartOf(p, laps[i + 1], meters));
            var stretch = Between(p, from, to);
            stretches.Add(stretch with { Totals = Complete(stretch.Totals, laps[i], p.Activity.Kind).WithinTopSpeed() });
            from = to;
        }

        return stretches;
    }

    /// <summary>Each measured track, with its name.</summary>
    public static IReadOnlyList<Stretch> Tracks(Profile p)
    {
        var stretches = new List<Stretch>();
        var start = 0;
        foreach (var track in p.Activity.MeasuredTracks.Where(track => track.Samples.Count > 0))
        {
            var end = start + track.Samples.Count;
            stretches.Add(Between(p, start, end - 1) with { Name = track.Name });
            start = end;
        }

        return stretches;
    }

    private static Stretch Between(Profile p, double from, double to) => new(Series.Nearest(from), Series.Nearest(to), p.Measure(from, to));

    private static double StartOf(Profile p, Lap lap, double metersBefore) =>
        p.Clock is { } clock && lap.StartTime is { } start
            ? Series.PlaceOf(clock.Elapsed.Values, UnixTime.ToSeconds(start) - clock.Start)
            : p.PlaceAtMeters(metersBefore);

    private static Totals Complete(Totals totals, Lap lap, ActivityKind kind)
    {
        var lacksDistance = totals.DistanceMeters is null or 0 && lap.DistanceMeters > 0;
        var lacksTime = totals.ElapsedSeconds is null or 0 && lap.TimerSeconds > 0 && kind == ActivityKind.Recorded;
        if (!lacksDistance && !lacksTime)
        {
            return totals;
        }

        var meters = lacksDistance ? lap.DistanceMeters : totals.DistanceMeters;
        var moving = kind == ActivityKind.Recorded && lap.TimerSeconds > 0 ? lap.TimerSeconds : totals.MovingSeconds;
        var elapsed = lacksTime || moving > totals.ElapsedSeconds ? moving : totals.ElapsedSeconds;
        return totals with
        {
            DistanceMeters = meters,
            DistanceSource = lacksDistance ? FigureSource.Device : totals.DistanceSource,
            MovingSeconds = moving,
            ElapsedSeconds = elapsed,
            AverageSpeedMetersPerSecond = Profile.Ratio(meters, moving),
            OverallSpeedMetersPerSecond = Profile.Ratio(meters, elapsed),
        };
    }
}
