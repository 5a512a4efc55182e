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

    /// <summary>A step that lasts longer, and this many times as long as one beside it, is a pause with no crossing in it.</summary>
    private const double PauseSeconds = 60;
    private const double PauseFactor = 3;

    /// <summary>On a segment of many laps, each lap of a ride may begin a pass. The search ends after following this many fixes.</summary>
    private const int MaxFollowed = 3_000_000;

    /// <summary>The line to be crossed at an end lies at right angles to this much of the segment.</summary>
    private const double HeadingMeters = 20;

    private readonly Profile ride;
    private readonly GridLine way;
    private readonly int[] samples;
    private readonly Vector2[] fixes;
    private int followed;

    public SegmentPasses(Profile ride, RouteShape segment)
    {
        (this.ride, way) = (ride, new GridLine(segment.Line, segment.Line[0]));
        samples = [.. Enumerable.Range(0, ride.Count).Where(i => ride.Samples.PositionAt(i) is not null)];
        fixes = Array.ConvertAll(samples, i => GridLine.Project(ride.Samples.PositionAt(i)!.Value, segment.Line[0]));
    }

    /// <summary>The first and last sample of each pass, with fractions, and how much of the segment lies before and after those.</summary>
    public IEnumerable<(double From, double To, double MissedMeters)> Find()
    {
        var ends = Crossings(way.At(way.Meters), way.At(way.Meters) - way.At(way.Meters - HeadingMeters), isStart: false);
        List<(Crossing Start, Crossing End)> passes = [];
        foreach (var start in ends.Count == 0 ? [] : Crossings(way.At(0), way.At(HeadingMeters) - way.At(0), isStart: true))
        {
            // On a circuit, one crossing ends a lap and begins the next. Its two spots may differ a little.
            var isFree = passes is not [.., var (_, last)] || start.Spot >= last.Spot || IsSameCrossing(start.Spot, last.Spot);
            if (isFree && Follow(start.Spot, ends) is { } end)
            {
                passes.Add((start, end));
            }
        }

        return passes.Select(pass => (SampleAt(pass.Start.Spot), SampleAt(pass.End.Spot), pass.Start.MissedMeters + pass.End.MissedMeters));
    }

    private bool IsSameCrossing(double one, double other) =>
        Math.Abs(Series.At(ride.Distance.Values, SampleAt(one)) - Series.At(ride.Distance.Values, SampleAt(other))) < 2 * ReachMeters;

    private double SampleAt(double spot) => double.Lerp(samples[(int)spot], samples[(int)Math.Ceiling(spot)], spot % 1);

    private Vector2 PointAt(double spot) => Vector2.Lerp(fixes[(int)spot], fixes[(int)Math.Ceiling(spot)], (float)(spot % 1));

    private float StepMeters(int from) => from >= 0 && from + 1 < fixes.Length ? Vector2.Distance(fixes[from], fixes[from + 1]) : 0;

    private double StepSeconds(int from) =>
        from >= 0 && from + 1 < fixes.Length ? ride.Elapsed[samples[from + 1]] - ride.Elapsed[samples[from]] : double.NaN;

    /// <summary>
    /// The share of a step's time that a share of its way took. Segments begin and end where the speed changes, as at the foot of a hill.
    /// So a step whose speed lies between those of its neighbours is taken to be ridden first at the one's, then at the other's.
    /// </summary>
    private double ShareOfTime(int step, double share)
    {
        double Speed(int i) => StepMeters(i) / StepSeconds(i);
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
    private List<Crossing> Crossings(Vector2 end, Vector2 heading, bool isStart)
    {
        var inward = heading == Vector2.Zero ? heading : Vector2.Normalize(isStart ? heading : -heading);
        List<Crossing> spots = [];
        (Crossing Spot, float Offset)? nearest = null;
        Crossing? crossing = null;
        for (var i = 0; i + 1 < fixes.Length; i++)
        {
            var (from, to, meters) = (fixes[i], fixes[i + 1], StepMeters(i));
            var share = Math.Clamp(GridLine.ShareOf(end, from, to), 0, 1);
            var (offset, reach) = (
                Vector2.Distance(end, Vector2.Lerp(from, to, share)),
                ReachMeters + Math.Min(MaxCornerMeters, meters / 4)
            );
            var isPause = StepSeconds(i) > Math.Max(PauseSeconds, PauseFactor * double.MinNumber(StepSeconds(i - 1), StepSeconds(i + 1)));
            if (offset <= reach && meters <= (isPause ? MaxStrayMeters : MaxStepMeters))
            {
                Crossing SpotAt(float part)
                {
                    part = isPause ? (isStart ? 1 : 0) : part;
                    return new(i + ShareOfTime(i, part), Math.Max(0, Vector2.Dot(Vector2.Lerp(from, to, part) - end, inward)));
                }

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
    private Crossing? Follow(double start, List<Crossing> ends)
    {
        var (anchor, progress, furthest) = (PointAt(start), 0.0, 0.0);
        var next = ends.FindIndex(end => end.Spot > start);
        for (var i = (int)start + 1; i < fixes.Length && next >= 0 && next < ends.Count && StepMeters(i - 1) <= MaxStepMeters; i++)
        {
            // Around a hairpin, a step ends near where it began. The steps beside it tell how far it went.
            var moved = Vector2.Distance(anchor, fixes[i]);
            var limit = progress + SlackMeters + (BendFactor * Math.Max(moved, Math.Max(StepMeters(i - 2), StepMeters(i))));
            for (; next < ends.Count && ends[next].Spot <= i; next++)
            {
                if (limit >= way.Meters && progress + moved >= way.Meters / 2)
                {
                    return ends[next];
                }
            }

            var expected = progress + moved;
            var passes = way.PassesBetween(furthest - SlackMeters, limit, fixes[i], ReachMeters).ToList();
            if (passes.Count > 0)
            {
                (anchor, progress) = (fixes[i], passes.MinBy(pass => Math.Abs(pass.Meters - expected) + (2 * pass.Offset)).Meters);
                furthest = Math.Max(furthest, progress);
            }

            if ((passes.Count == 0 && moved > MaxStrayMeters) || ++followed > MaxFollowed)
            {
                return null;
            }
        }

        return null;
    }

    /// <param name="MissedMeters">How far inside the segment the spot lies, where the ride has none on the line.</param>
    private readonly record struct Crossing(double Spot, double MissedMeters);
}
