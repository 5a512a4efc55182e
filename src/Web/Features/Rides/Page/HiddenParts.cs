using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;
using RouteViewer.Core.Model;
using RouteViewer.Web.Features.Privacy;

namespace RouteViewer.Web.Features.Rides;

/// <summary>Shows the owner what visitors do not get of a ride.</summary>
/// <param name="Areas">The hidden areas that the ride enters.</param>
/// <param name="Stretches">First and last index of each run of hidden samples.</param>
internal sealed record HiddenParts(IReadOnlyList<MapCircle> Areas, IReadOnlyList<(int From, int To)> Stretches)
{
    public static HiddenParts Of(VisibleActivity ride)
    {
        var (samples, areas) = (ride.Profile.Samples, ride.Owned?.HiddenAreas ?? []);
        var entered = areas.Where(area => Clipping.HiddenIn(samples, [area]).Contains(true)).ToList();
        return new HiddenParts(
            [.. entered.Select(MapCircle.Of)],
            entered.Count == 0 ? [] : Runs(samples, Clipping.HiddenIn(samples, entered))
        );
    }

    /// <summary>The hidden stretches as encoded polylines.</summary>
    public IEnumerable<string> Lines(Samples samples) =>
        Stretches.Select(stretch =>
        {
            var line = Enumerable
                .Range(stretch.From, stretch.To - stretch.From + 1)
                .Select(samples.PositionAt)
                .OfType<Position>()
                .ToArray();
            return EncodedPolyline.Encode(Array.ConvertAll(Simplification.Keep(line, MapData.ToleranceMeters), i => line[i]));
        });

    private static List<(int, int)> Runs(Samples samples, bool[] hidden)
    {
        List<(int From, int To)> runs = [];
        foreach (var i in Enumerable.Range(0, hidden.Length).Where(i => hidden[i]))
        {
            if (i > 0 && hidden[i - 1] && !samples.StartsSegment(i))
            {
                runs[^1] = (runs[^1].From, i);
            }
            else
            {
                runs.Add((i, i));
            }
        }

        return runs;
    }
}
