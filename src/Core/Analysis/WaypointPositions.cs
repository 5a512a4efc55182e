using System.Text.RegularExpressions;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>Tells which point of the line each waypoint goes with, also where the line passes it more than once.</summary>
public static partial class WaypointPositions
{
    /// <summary>A fraction of a second's work. Past it, only every so many points of the line are looked at.</summary>
    private const long MaxComparisons = 20_000_000;

    /// <summary>Two passes of one junction differ by up to about the width of a road in how near they come to its cue.</summary>
    private const double PassToleranceMeters = 15;

    /// <summary>
    /// Each waypoint with its point's index in <see cref="Activity.MeasuredSamples"/>. The index is null where the waypoint names a
    /// point of a route beside the track, or the line has no positions.
    /// </summary>
    public static IReadOnlyList<(Waypoint Waypoint, int? Index)> Of(Activity activity)
    {
        if (activity.Waypoints.Count == 0)
        {
            return [];
        }

        var samples = activity.MeasuredSamples();
        var line = new Line(samples, stride: (int)((long)samples.Count * activity.Waypoints.Count / MaxComparisons) + 1);
        var onSideRoutes = activity.Tracks.Except(activity.MeasuredTracks).SelectMany(route => route.Samples.Positions).ToHashSet();
        var clock = Clock.Of(samples, default);

        List<(Waypoint, int?)> found = [];
        (int Index, bool IsTurn) previous = (0, false);
        foreach (var waypoint in activity.Waypoints)
        {
            if (line.IsEmpty || (waypoint.Kind == WaypointKind.NamedPoint && onSideRoutes.Contains(waypoint.Position)))
            {
                found.Add((waypoint, null));
            }
            else if (IsCue(waypoint))
            {
                // Cues come in order, and nobody turns twice at one point.
                var isTurn = IsTurn(waypoint);
                var index = Pinned(waypoint, samples)
                    ?? ByTime(waypoint, clock)
                    ?? line.NextPass(waypoint.Position, previous.Index, isTurn && previous.IsTurn);
                previous = (index, isTurn || (previous.IsTurn && previous.Index == index));
                found.Add((waypoint, index));
            }
            else
            {
                found.Add((waypoint, line.Nearest(waypoint.Position)));
            }
        }

        return found;
    }

    /// <summary>The waypoints, with each cue tied to its point, for a copy of the activity that is about to lose its times.</summary>
    /// <param name="kept">The indexes of the measured points that the copy keeps, ascending.</param>
    internal static IReadOnlyList<Waypoint> PinCues(Activity activity, List<int> kept) =>
        !activity.Waypoints.Any(IsCue)
            ? activity.Waypoints
            :
            [
                .. Of(activity)
                    .Select(found =>
                        found.Waypoint with
                        {
                            PointIndex =
                                IsCue(found.Waypoint) && found.Index is { } index && kept.BinarySearch(index) is >= 0 and var now
                                    ? now
                                    : null,
                        }
                    ),
            ];

    /// <summary>GPX has no course points, so planners write a turn as an ordinary waypoint.</summary>
    private static bool IsCue(Waypoint waypoint) => waypoint.Kind != WaypointKind.Waypoint || IsTurn(waypoint);

    private static bool IsTurn(Waypoint waypoint) => Turn().IsMatch($"{waypoint.Type} {waypoint.Symbol}");

    private static int? Pinned(Waypoint cue, Samples samples) => cue.PointIndex < samples.Count ? cue.PointIndex : null;

    private static int? ByTime(Waypoint cue, Clock? clock)
    {
        if (cue.Time is not { } time || clock is null)
        {
            return null;
        }

        var seconds = UnixTime.ToSeconds(time) - clock.Start;
        return seconds > 0 && seconds <= clock.Elapsed.Values[^1] ? Series.Nearest(Series.PlaceOf(clock.Elapsed.Values, seconds)) : null;
    }

    [GeneratedRegex(@"(?<!\p{L})(?:left|right|straight|u.?turn)(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex Turn();

    /// <summary>Every so many of the samples that have a position.</summary>
    private sealed class Line
    {
        private readonly int[] indexes;
        private readonly SpacePoint[] points;

        public Line(Samples samples, int stride)
        {
            indexes = [.. Enumerable.Range(0, samples.Count).Where(i => i % stride == 0 && samples.Latitude.Has(i))];
            points = Array.ConvertAll(indexes, i => SpacePoint.Of(samples.PositionAt(i)!.Value));
        }

        public bool IsEmpty => indexes.Length == 0;

        public int Nearest(Position position) => indexes[NearestTo(SpacePoint.Of(position))];

        /// <summary>
        /// The index at which the line next comes as near to the position as it ever does; the nearest of all if it never does again.
        /// </summary>
        /// <param name="excludeFrom">Whether to pass over a pass that is at <paramref name="from"/> itself.</param>
        public int NextPass(Position position, int from, bool excludeFrom)
        {
            var target = SpacePoint.Of(position);
            var nearest = NearestTo(target);
            var reach = Meters(target, nearest) + PassToleranceMeters;
            var start = Array.BinarySearch(indexes, from) is var found && found >= 0 ? found : ~found;
            var (pass, end) = PassFrom(start, target, reach);
            if (pass == start && excludeFrom)
            {
                pass = PassFrom(end, target, reach).Closest ?? pass;
            }

            return indexes[pass ?? nearest];
        }

        /// <summary>The closest point of the next run of points within reach, and the first point after that run.</summary>
        private (int? Closest, int End) PassFrom(int start, SpacePoint target, double reach)
        {
            int? closest = null;
            var i = start;
            for (; i < points.Length && (closest is null || Meters(target, i) <= reach); i++)
            {
                if (Meters(target, i) <= reach && (closest is null || Meters(target, i) < Meters(target, closest.Value)))
                {
                    closest = i;
                }
            }

            return (closest, i);
        }

        private int NearestTo(SpacePoint target)
        {
            var (nearest, least) = (0, double.PositiveInfinity);
            for (var i = 0; i < points.Length; i++)
            {
                var meters = Meters(target, i);
                (nearest, least) = meters < least ? (i, meters) : (nearest, least);
            }

            return nearest;
        }

        private double Meters(SpacePoint target, int i) => target.MetersTo(points[i]);
    }
}
