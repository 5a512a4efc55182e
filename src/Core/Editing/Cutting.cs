using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Editing;

/// <summary>Edits that keep only some of the points. Cues and named points go with their part of the line; other waypoints stay.</summary>
public static class Cutting
{
    /// <summary>Keeps the points from one to another, both included.</summary>
    public static Activity Crop(Activity activity, int from, int to)
    {
        Points.EnsureExist(activity, from, to);
        if (to <= from)
        {
            throw new EditRefusedException(EditErrors.NothingLeft.With());
        }

        return from == 0 && to == activity.PointCount - 1
            ? throw new EditRefusedException(EditErrors.NothingToCrop.With())
            : Keep(activity, activity.MeasuredSamples(), Points.Range(from, to));
    }

    /// <summary>Takes out what lies between two points. The points that stay keep their times.</summary>
    /// <param name="bridge">Whether a straight line takes its place. Otherwise it is a gap, which adds no distance.</param>
    public static Activity Cut(Activity activity, int from, int to, bool bridge = false)
    {
        Points.EnsureExist(activity, from, to);
        var samples = activity.MeasuredSamples();
        var last = samples.Count - 1;
        if (to <= from || (to == from + 1 && from > 0 && to < last && bridge != samples.StartsSegment(to)))
        {
            throw new EditRefusedException(EditErrors.NothingToCut.With());
        }

        if (from == 0 || to == last)
        {
            return from == 0 ? Crop(activity, to, last) : Crop(activity, 0, from);
        }

        if (bridge && Points.TrackOf(activity, from) != Points.TrackOf(activity, to))
        {
            throw new EditRefusedException(EditErrors.BridgeBetweenTracks.With());
        }

        var starts = samples.SegmentStarts.Where(start => start <= from || start > to);
        samples = samples.WithSegmentStarts(bridge ? starts : starts.Append(to));
        samples = Counter.Set(samples, from, to, bridge ? Counter.StraightMeters(samples, from, to) ?? 0 : 0);
        return Keep(activity, samples, [.. Points.Range(0, from), .. Points.Range(to, last)]);
    }

    /// <summary>
    /// Makes two activities. The point ends the first and starts the second, so that they add up; beside a gap, the gap divides them.
    /// Each waypoint goes to the nearer part, and side routes stay with the first.
    /// </summary>
    public static (Activity First, Activity Second) Split(Activity activity, int at)
    {
        Points.EnsureExist(activity, at);
        var samples = activity.MeasuredSamples();
        var (end, start) =
            samples.StartsSegment(at) ? (at - 1, at)
            : samples.StartsSegment(at + 1) ? (at, at + 1)
            : (at, at);
        if (end + 1 < Points.Fewest || samples.Count - start < Points.Fewest)
        {
            throw new EditRefusedException(EditErrors.EmptyPart.With());
        }

        var waypoints = WaypointPositions.Of(activity).ToLookup(place => place.Index > end, place => place.Waypoint);
        var first = KeepLine(activity, samples, Points.Range(0, end));
        var second = KeepLine(activity, samples, Points.Range(start, samples.Count - 1));
        return (
            first with
            {
                Waypoints = [.. waypoints[false]],
            },
            second with
            {
                Tracks = second.MeasuredTracks,
                Waypoints = [.. waypoints[true]],
            }
        );
    }

    internal static Activity KeepLine(Activity activity, Samples samples, int[] kept) =>
        Laps.Carry(activity, Points.Replace(activity, samples, kept), kept);

    private static Activity Keep(Activity activity, Samples samples, int[] kept) =>
        KeepLine(activity, samples, kept) with
        {
            Waypoints =
            [
                .. WaypointPositions
                    .Of(activity)
                    .Where(place =>
                        place.Waypoint.Kind == WaypointKind.Waypoint || place.Index is not { } index || Array.BinarySearch(kept, index) >= 0
                    )
                    .Select(place => place.Waypoint),
            ],
        };
}
