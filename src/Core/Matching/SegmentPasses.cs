using System.Numerics;
using RouteViewer.Core.Analysis;

namespace RouteViewer.Core.Matching;

/// <summary>
/// Finds where a recording follows a segment. It takes each crossing of the start, and follows the fixes from there until they cross the
/// end or leave the way. A <em>spot</em> is an index into the fixes, with a fraction.
/// </summary>
internal sealed class SegmentPasses
{
    /// <summary>A fix within this distance is on the way.</summary>
    private const float ReachMeters = 30;

    /// <summary>A long step cuts a corner, so it may miss an end by a quarter of its length more, up to this much.</summary>
    private const float MaxCornerMeters = 20;

    /// <summary>Fixes may leave the way by this much from the last one that was on it: a glitch, or a stop at the roadside.</summary>
    private const float MaxStrayMeters = 80;

    /// <summary>A fix may lie this far behind the furthest one so far, or ahead of where the distance ridden would put it.</summary>
    private const double SlackMeters = 40;

    /// <summary>A bend makes the way up to this many times as long as the steps that were logged on it.</summary>
    private const double BendFactor = 1.6;

    /// <summary>Nobody can tell which way a longer step took.</summary>
    private const float MaxStepMeters = 500;

    /// <summary>A step that lasts longer is a pause, in which no crossing can be interpolated.</summary>
    private const double PauseSeconds = 60;

    /// <summary>The line to be crossed at an end lies at right angles to this much of the segment.</summary>
    private const double HeadingMeters = 20;

    private readonly Profile ride;
    private readonly GridLine way;
    private readonly int[] samples;
    private readonly Vector2[] fixes;

    public SegmentPasses(Profile ride, RouteShape segment)
    {
        (this.ride, way) = (ride, new GridLine(segment.Line, segment.Line[0]));
        samples = [.. Enumerable.Range(0, ride.Count).Where(i => ride.Samples.PositionAt(i) is not null)];
        fixes = Array.ConvertAll(samples, i => GridLine.Project(ride.Samples.PositionAt(i)!.Value, segment.Line[0]));
    }

    /// <summary>The first and last sample of each pass, with fractions.</summary>
    public IEnumerable<(double From, double To)> Find()
    {
        var ends = Crossings(way.At(way.Meters), way.At(way.Meters) - way.At(way.Meters - HeadingMeters), isStart: false);
        List<(double From, double To)> passes = [];
        foreach (var start in ends.Count == 0 ? [] : Crossings(way.At(0), way.At(HeadingMeters) - way.At(0), isStart: true))
        {
            // On a circuit, one crossing ends a lap and begins the next. Its two spots may differ a little.
            if ((passes.Count == 0 || start >= passes[^1].To || IsSameCrossing(start, passes[^1].To)) && Follow(start, ends) is { } end)
            {
                passes.Add((start, end));
            }
        }

        return passes.Select(pass => (SampleAt(pass.From), SampleAt(pass.To)));
    }

    private bool IsSameCrossing(double one, double other) =>
        Math.Abs(Series.At(ride.Distance.Values, SampleAt(one)) - Series.At(ride.Distance.Values, SampleAt(other))) < 2 * ReachMeters;

    private double SampleAt(double spot) => double.Lerp(samples[(int)spot], samples[(int)Math.Ceiling(spot)], spot % 1);

    private Vector2 PointAt(double spot) => Vector2.Lerp(fixes[(int)spot], fixes[(int)Math.Ceiling(spot)], (float)(spot % 1));

    private float StepMeters(int from) => from >= 0 && from + 1 < fixes.Length ? Vector2.Distance(fixes[from], fixes[from + 1]) : 0;

    /// <summary>
    /// The share of a step's time that a share of its way took. Segments begin and end where the speed changes, as at the foot of a hill.
    /// So a step whose speed lies between those of its neighbours is taken to be ridden first at the one's, then at the other's.
    /// </summary>
    private double ShareOfTime(int step, double share)
    {
        double Speed(int i) =>
            i >= 0 && i + 1 < fixes.Length ? StepMeters(i) / (ride.Elapsed[samples[i + 1]] - ride.Elapsed[samples[i]]) : double.NaN;
        var (before, during, after) = (Speed(step - 1), Speed(step), Speed(step + 1));
        var change = (after - during) / (after - before);
        if (!(change is > 0 and < 1 && share is > 0 and < 1))
        {
            return share;
        }

        return share * during <= change * before ? share * during / before : 1 - ((1 - share) * during / after);
    }

    /// <summary>
    /// One spot for each visit to an end: where the ride crosses the line there, or else comes nearest. Whoever waits on the line crosses
    /// it again and again, and gets the last crossing at the start and the first at the end.
    /// </summary>
    private List<double> Crossings(Vector2 end, Vector2 heading, bool isStart)
    {
        List<double> spots = [];
        (double Spot, float Offset)? nearest = null;
        double? crossing = null;
        for (var i = 0; i + 1 < fixes.Length; i++)
        {
            var (from, to, meters) = (fixes[i], fixes[i + 1], StepMeters(i));
            var share = Math.Clamp(GridLine.ShareOf(end, from, to), 0, 1);
            var (offset, reach) = (
                Vector2.Distance(end, Vector2.Lerp(from, to, share)),
                ReachMeters + Math.Min(MaxCornerMeters, meters / 4)
            );
            var isPause = ride.Elapsed[samples[i + 1]] - ride.Elapsed[samples[i]] > PauseSeconds;
            if (offset <= reach && meters <= (isPause ? MaxStrayMeters : MaxStepMeters))
            {
                double SpotAt(float part) => i + (isPause ? (isStart ? 1 : 0) : ShareOfTime(i, part));
                var (before, after) = (Vector2.Dot(from - end, heading), Vector2.Dot(to - end, heading));
                nearest = nearest?.Offset <= offset ? nearest : (SpotAt(share), offset);
                crossing = before <= 0 && after > 0 && (isStart || crossing is null) ? SpotAt(before / (before - after)) : crossing;
            }

            if (nearest is { } visit && (i + 2 == fixes.Length || Vector2.Distance(to, end) > ReachMeters + MaxCornerMeters))
            {
                spots.Add(crossing ?? visit.Spot);
                (nearest, crossing) = (null, null);
            }
        }

        return spots;
    }

    /// <summary>The spot at which a pass that began at <paramref name="start"/> ends; null where it does not get there.</summary>
    private double? Follow(double start, List<double> ends)
    {
        var (anchor, progress, furthest) = (PointAt(start), 0.0, 0.0);
        var next = ends.FindIndex(end => end > start);
        for (var i = (int)start + 1; i < fixes.Length && next >= 0 && next < ends.Count && StepMeters(i - 1) <= MaxStepMeters; i++)
        {
            // Around a hairpin, a step ends near where it began. The steps beside it tell how far it went.
            var moved = Vector2.Distance(anchor, fixes[i]);
            var limit = progress + SlackMeters + (BendFactor * Math.Max(moved, Math.Max(StepMeters(i - 2), StepMeters(i))));
            for (; next < ends.Count && ends[next] <= i; next++)
            {
                if (limit >= way.Meters && progress + moved >= way.Meters / 2)
                {
                    return ends[next];
                }
            }

            var expected = progress + moved;
            var passes = way.Passes(fixes[i], ReachMeters)
                .Where(pass => pass.Meters >= furthest - SlackMeters && pass.Meters <= limit)
                .ToList();
            if (passes.Count > 0)
            {
                (anchor, progress) = (fixes[i], passes.MinBy(pass => Math.Abs(pass.Meters - expected) + (2 * pass.Offset)).Meters);
                furthest = Math.Max(furthest, progress);
            }
            else if (moved > MaxStrayMeters)
            {
                return null;
            }
        }

        return null;
    }
}
