using System.Numerics;
using RouteViewer.Core.Analysis;

namespace RouteViewer.Core.Matching;

/// <summary>
/// Finds where a recording follows a segment. It takes each crossing of the start, and follows the fixes from there until they cross the
/// finish or leave the way.
/// </summary>
internal sealed class SegmentPasses(Profile ride, GridLine way)
{
    /// <summary>A fix within this distance is on the way.</summary>
    public const float ReachMeters = 30;

    /// <summary>Fixes may leave the way by this much from the last one that was on it: a glitch, or a stop at the roadside.</summary>
    public const float MaxStrayMeters = 80;

    /// <summary>A bend makes the way up to this many times as long as the steps that were logged on it.</summary>
    public const double BendFactor = 1.6;

    /// <summary>Nobody can tell which way a longer step took.</summary>
    public const float MaxStepMeters = 500;

    /// <summary>A fix may lie this far behind the furthest one so far, or ahead of where the distance ridden would put it.</summary>
    private const double SlackMeters = 40;

    /// <summary>On a segment of many laps, each lap of a ride may begin a pass. The search ends after following this many fixes.</summary>
    private const int MaxFollowed = 3_000_000;

    private readonly Fixes fixes = new(ride, way);
    private int followed;

    /// <summary>The first and last sample of each pass, with fractions, and how much of the segment lies before and after those.</summary>
    public IEnumerable<(double From, double To, double MissedMeters)> Find()
    {
        var ends = new SegmentEnd(fixes, way, isStart: false).Crossings();
        List<(Crossing Start, Crossing End)> passes = [];
        foreach (var start in ends.Count == 0 ? [] : new SegmentEnd(fixes, way, isStart: true).Crossings())
        {
            // On a circuit, one crossing ends a lap and begins the next. Its two spots may differ a little.
            if (passes is not [.., var last] || start.Spot >= last.End.Spot || IsSameCrossing(start.Spot, last.End.Spot))
            {
                if (Follow(start.Spot, ends) is { } end)
                {
                    passes.Add((start, end));
                }
            }
            else if (IsDoubtful(last.Start) && start.DoubtMeters < last.Start.DoubtMeters && Follow(start.Spot, ends) == last.End)
            {
                passes[^1] = (start, last.End);
            }
        }

        return passes.Select(pass =>
            (fixes.SampleAt(pass.Start.Spot), fixes.SampleAt(pass.End.Spot), pass.Start.MissedMeters + pass.End.MissedMeters)
        );
    }

    /// <summary>Such a crossing gives way to a better one that the same pass makes.</summary>
    private static bool IsDoubtful(Crossing crossing) => crossing.DoubtMeters >= SegmentEnd.NotCrossedMeters;

    private bool IsSameCrossing(double one, double other) => Math.Abs(fixes.MetersAt(one) - fixes.MetersAt(other)) < 2 * ReachMeters;

    /// <summary>Where a pass that began at <paramref name="start"/> ends; null where it does not get there.</summary>
    private Crossing? Follow(double start, List<Crossing> ends)
    {
        var (anchor, progress, furthest) = (fixes.PointAt(start), 0.0, 0.0);
        var next = ends.FindIndex(end => end.Spot > start);
        Crossing? best = null;
        for (var i = (int)start + 1; i < fixes.Count && next >= 0 && next < ends.Count && fixes.StepMeters(i - 1) <= MaxStepMeters; i++)
        {
            // Around a hairpin, a step ends near where it began. The steps beside it tell how far it went.
            var moved = Vector2.Distance(anchor, fixes[i]);
            var stride = Math.Max(moved, Math.Max(fixes.StepMeters(i - 2), fixes.StepMeters(i)));
            var limit = progress + SlackMeters + (BendFactor * stride);
            for (; next < ends.Count && ends[next].Spot <= i; next++)
            {
                if (limit >= way.Meters && progress + moved >= way.Meters / 2 && !(best?.DoubtMeters <= ends[next].DoubtMeters))
                {
                    best = ends[next];
                }
            }

            // A better finish can only follow while there is some of the way left. After that, it would be the ride home.
            if (best is { } end && (!IsDoubtful(end) || furthest >= way.Meters - ReachMeters))
            {
                break;
            }

            var (least, most) = (progress + moved, progress + stride);
            double Misfit(double meters, float offset) => Math.Abs(meters - Math.Clamp(meters, least, most)) + (2 * offset);
            var passes = way.PassesBetween(furthest - SlackMeters, limit, fixes[i], ReachMeters).ToList();
            if (passes.Count > 0)
            {
                (anchor, progress) = (fixes[i], passes.MinBy(pass => Misfit(pass.Meters, pass.Offset)).Meters);
                furthest = Math.Max(furthest, progress);
            }

            if ((passes.Count == 0 && moved > MaxStrayMeters) || ++followed > MaxFollowed)
            {
                break;
            }
        }

        return best;
    }
}
