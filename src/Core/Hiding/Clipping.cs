using System.Text.RegularExpressions;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Hiding;

/// <summary>Makes of an activity one that could have been recorded without its hidden parts.</summary>
public static partial class Clipping
{
    /// <summary>What is left of the time spent in a hidden place, so that times still rise.</summary>
    private const double SkipSeconds = 1;

    /// <summary>Whether each sample is hidden. One with no position is hidden if the nearest position before or after it is.</summary>
    public static bool[] HiddenIn(Samples samples, IReadOnlyList<HiddenArea> areas)
    {
        var hidden = new bool[samples.Count];
        var last = -1;
        for (var i = 0; i < samples.Count && areas.Count > 0; i++)
        {
            if (samples.PositionAt(i) is { } position)
            {
                hidden[i] = Touch(areas, position, position);
                hidden.AsSpan(last + 1, i - last - 1).Fill(hidden[i] || (last >= 0 && hidden[last]));
                last = i;
            }
        }

        hidden.AsSpan(last + 1).Fill(last >= 0 && hidden[last]);
        return hidden;
    }

    /// <summary>
    /// Leaves out what lies in the areas. Where that takes anything from a line, it also leaves out all that would tell how
    /// much: the device's counter and totals, laps (which a device starts at round distances), notices, the time spent,
    /// and texts: receivers name a track or a file for the time it began, and apps describe a track by its totals.
    /// </summary>
    public static Activity Without(Activity activity, IReadOnlyList<HiddenArea> areas)
    {
        if (areas.Count == 0)
        {
            return activity;
        }

        var waypoints = activity.Waypoints.Where(waypoint => !Touch(areas, waypoint.Position, waypoint.Position)).ToList();
        var cuts = activity.Tracks.Select(track => Cut.Of(track, areas)).ToList();
        if (cuts.TrueForAll(cut => cut.IsWhole))
        {
            return activity with { Waypoints = waypoints };
        }

        // Tracks are one ride and share a clock; a route is a plan beside them.
        var (trackClock, routeClock) = (new SkippingClock(), new SkippingClock());
        return activity with
        {
            Tracks = [.. cuts.Select(cut => cut.Apply(cut.Track.IsRoute ? routeClock : trackClock)).Where(track => track.Samples.Count > 0)],
            Waypoints = [.. waypoints.Select(waypoint => waypoint with { Time = null })],
            Name = WithoutClockTimes(activity.Name) ?? "Activity",
            Description = activity.Tracks.Any(track => track.Description == activity.Description) ? null : activity.Description,
            Laps = [],
            DeviceTotals = null,
            Notices = [],
        };
    }

    /// <summary>Leaves out sensors, and the calories that are worked out from them.</summary>
    public static Activity Without(Activity activity, params IReadOnlyList<Channel> sensors) => sensors.Count == 0 ? activity : activity with
    {
        Tracks = [.. activity.Tracks.Select(track => track with { Samples = sensors.Aggregate(track.Samples, (samples, sensor) => samples.With(sensor, default)) })],
        Laps = [.. activity.Laps.Select(lap => lap with { Calories = null })],
    };

    private static bool Touch(IReadOnlyList<HiddenArea> areas, Position from, Position to)
    {
        var start = SpacePoint.Of(from);
        var end = from == to ? start : SpacePoint.Of(to);
        for (var i = 0; i < areas.Count; i++)
        {
            if (areas[i].Touches(start, end))
            {
                return true;
            }
        }

        return false;
    }

    private static string? WithoutClockTimes(string? name) => ClockTime().Replace(name ?? "", "").Trim() is { Length: > 0 } rest ? rest : null;

    /// <summary>As in "6:31 pm", or after a date as in "2024-06-01-08-00-00" and "20240601T0800".</summary>
    [GeneratedRegex(
        @"(?<=(?:19|20)\d\d[-_.]?\d\d[-_.]?\d\d)[-_T ]*\d\d?[-_.:h]?\d\d(?:[-_.:]?\d\d)?(?:\s?[ap]m\b|Z\b)?|\s?\d\d?:\d\d(?::\d\d)?(?:\s?[ap]m\b)?", RegexOptions.IgnoreCase)]
    private static partial Regex ClockTime();

    /// <param name="Kept">The samples that stay.</param>
    /// <param name="Resumed">Those among them that follow something hidden.</param>
    private sealed record Cut(Track Track, List<int> Kept, HashSet<int> Resumed)
    {
        public bool IsWhole => Kept.Count == Track.Samples.Count && Resumed.Count == 0;

        public static Cut Of(Track track, IReadOnlyList<HiddenArea> areas)
        {
            var (samples, cut) = (track.Samples, new Cut(track, [], []));
            var hidden = HiddenIn(samples, areas);
            Position? before = null;
            for (var i = 0; i < samples.Count; i++)
            {
                var here = samples.PositionAt(i);
                before = hidden[i] || samples.StartsSegment(i) ? null : before;
                if (!hidden[i])
                {
                    // Two points far apart can both lie outside an area that the line between them crosses.
                    if ((i > 0 && hidden[i - 1]) || (before is { } from && here is { } to && Touch(areas, from, to)))
                    {
                        cut.Resumed.Add(i);
                    }

                    cut.Kept.Add(i);
                    before = here ?? before;
                }
            }

            return cut;
        }

        public Track Apply(SkippingClock clock)
        {
            var samples = Track.Samples;
            var times = Kept.Select(i => clock.Tell(samples.Time[i], Resumed.Contains(i))).ToArray();
            clock.Skips |= Kept.Count == 0 || Kept[^1] < samples.Count - 1;
            return Track with
            {
                Samples = samples.With(Channel.Distance, default).WithSegmentStarts(samples.SegmentStarts.Concat(Resumed)).Pick(Kept).With(Channel.Time, new Column(times)),
                Name = WithoutClockTimes(Track.Name),
                Description = null,
            };
        }
    }

    /// <summary>Tells the times of the samples that stay, as if none had passed in the hidden places between them.</summary>
    private sealed class SkippingClock
    {
        private double last = double.NaN;
        private (double Real, double Told)? resumedAt;

        /// <summary>Whether something was hidden since the last time told.</summary>
        public bool Skips { get; set; }

        public double Tell(double time, bool resumes)
        {
            Skips |= resumes;
            if (double.IsNaN(time))
            {
                return time;
            }

            resumedAt = Skips && !double.IsNaN(last) ? (time, last + SkipSeconds) : resumedAt;
            Skips = false;
            return last = resumedAt is var (real, told) ? Math.Round(told + (time - real), 3) : time;
        }
    }
}
