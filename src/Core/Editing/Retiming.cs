using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Editing;

/// <summary>Puts right a clock that was wrong. Nothing that was measured changes, so the device's totals still hold.</summary>
public static class Retiming
{
    public static Activity StartAt(Activity activity, DateTimeOffset start) =>
        Shift(activity, UnixTime.ToSeconds(start) - Span(activity).First);

    public static Activity Shift(Activity activity, double seconds)
    {
        var (first, last) = Span(activity);
        seconds = Points.ToMillisecond(seconds);
        if (!Recording.IsUsable(first + seconds) || !Recording.IsUsable(last + seconds))
        {
            throw new EditRefusedException(EditErrors.YearOutOfRange.With());
        }

        return seconds == 0
            ? throw new EditRefusedException(EditErrors.StartUnchanged.With())
            : activity with
            {
                Tracks =
                [
                    .. activity.Tracks.Select(track =>
                        Recording.Holds(activity, track) ? track with { Samples = Shifted(track.Samples) } : track
                    ),
                ],
                Laps = [.. activity.Laps.Select(lap => lap with { StartTime = Later(lap.StartTime) })],
                Waypoints = [.. activity.Waypoints.Select(waypoint => waypoint with { Time = Later(waypoint.Time) })],
            };

        Samples Shifted(Samples samples) => samples.Map(Channel.Time, time => Points.ToMillisecond(time + seconds));

        DateTimeOffset? Later(DateTimeOffset? time) =>
            time is { } known && UnixTime.ToSeconds(known) + seconds is var later && Recording.IsUsable(later)
                ? UnixTime.ToInstant(later)
                : null;
    }

    private static (double First, double Last) Span(Activity activity) =>
        Recording.Span(activity, double.IsFinite) is var span && span.First <= span.Last
            ? span
            : throw new EditRefusedException(EditErrors.NoTimes.With());
}
