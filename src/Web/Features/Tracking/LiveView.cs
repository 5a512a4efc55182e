using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Features.Tracking;

/// <summary>
/// What followers may know of a ride that is under way. Nothing in it depends on a point after the last one shown, so a rider inside a
/// hidden area looks exactly like one whose phone has no signal. It has no start time, from which hidden time could be worked out.
/// </summary>
/// <param name="Lines">Encoded polylines, as is <paramref name="Plan"/>.</param>
/// <param name="MetersLeft">Null without a plan, and away from it.</param>
internal sealed record LiveView(
    IReadOnlyList<string> Lines,
    Position Latest,
    DateTimeOffset LatestAt,
    double Meters,
    double? MovingSeconds,
    IReadOnlyList<string> Plan,
    double? MetersLeft
)
{
    /// <summary>Fewer points in a row, next to hidden ones, may be stray fixes of a phone that is inside the area.</summary>
    private const int MinPointsInARow = 3;

    private const double OnPlanMeters = 500;
    private const double LineToleranceMeters = 3;
    private const int MaxLinePoints = 2000;

    /// <summary>Null where there is nothing to show.</summary>
    /// <param name="plan">As visitors get it. The areas cut it too, since it may begin at the ride's hidden start.</param>
    public static LiveView? Of(IReadOnlyList<Fix> fixes, IReadOnlyList<HiddenArea> areas, Activity? plan, AnalysisOptions analysis)
    {
        if (UpToLastShown(fixes, areas) is not [.., var latest] shown)
        {
            return null;
        }

        var ride = Profile.Of(Clipping.Without(shown.ToActivity(), areas), analysis);
        var route = plan is null ? null : Profile.Of(Clipping.Without(plan, areas), analysis);
        var meters = ride.Totals.DistanceMeters ?? 0;

        // A plan may pass a place twice. The distance ridden tells which pass this is.
        var onPlan = route is null ? null : RidePoint.Near(route, latest.Position).MinBy(pass => Math.Abs(pass.Meters - meters));
        return new LiveView(
            Encoded(ride),
            latest.Position,
            DateTimeOffset.FromUnixTimeMilliseconds(latest.Time),
            meters,
            ride.Totals.MovingSeconds,
            route is null ? [] : Encoded(route),
            onPlan?.OffsetMeters <= OnPlanMeters ? Math.Max(0, (route!.Totals.DistanceMeters ?? 0) - onPlan.Meters) : null
        );
    }

    /// <summary>
    /// The points from a shown one to the last shown one, with the hidden ones between them. They begin after the last gap that would have
    /// ended the ride had it been a silence.
    /// </summary>
    private static List<Fix> UpToLastShown(IReadOnlyList<Fix> fixes, IReadOnlyList<HiddenArea> areas)
    {
        List<Fix> kept = [],
            hidden = [],
            run = [];
        void EndRun()
        {
            if (run.Count >= MinPointsInARow)
            {
                if (kept.Count == 0 || run[0].Time - kept[^1].Time > Movement.EndingMilliseconds)
                {
                    (kept, hidden) = ([], []);
                }

                kept.AddRange([.. hidden, .. run]);
                hidden.Clear();
            }

            run.Clear();
        }

        var isHidden = areas.Count == 0 ? null : Clipping.HiddenIn(fixes.ToActivity().Tracks[0].Samples, areas);
        foreach (var (i, fix) in fixes.Index())
        {
            if (isHidden?[i] == true)
            {
                EndRun();
                hidden.Add(fix);
            }
            else
            {
                run.Add(fix);
            }
        }

        EndRun();
        return kept;
    }

    private static List<string> Encoded(Profile ride) =>
        Simplification.Within([.. ride.Samples.Lines], LineToleranceMeters, MaxLinePoints).ConvertAll(EncodedPolyline.Encode);
}
