using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Matching;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Routes;

/// <summary>
/// Gives a ride its way. Rides that are almost alike share one, and only ways are compared with one another, so a commute costs no more
/// the thousandth time than the second.
/// </summary>
internal sealed class WayMatcher(AppDb db)
{
    /// <summary>The least <see cref="RouteShape.Likeness"/> of a ride and its way, and of two ways of one route.</summary>
    private const double SameWay = 0.96;
    private const double SameRoute = 0.86;

    /// <summary>
    /// Ways of one route differ in length by less than this share, and less of one lies outside the other's box. It also limits how far
    /// one's box overhangs the other's, on all four sides together: only 14% of a way may leave the route, and that pushes the edges out
    /// furthest, by √2 times as much, on a diagonal.
    /// </summary>
    private const double Slack = 0.2;

    /// <summary>The overhang that comes of receivers' errors alone.</summary>
    private const double NoiseMeters = 200;

    private const double MetersPerDegree = 111_000;

    /// <summary>The box, which takes in all longitudes where the line crosses the 180th meridian.</summary>
    public static Bounds BoxOf(IEnumerable<Position> line) =>
        Bounds.Of(line) is not { } box ? default
        : box.West > box.East ? box with { West = -180, East = 180 }
        : box;

    /// <summary>Degrees of latitude and of longitude that span at least so many metres there.</summary>
    public static (double North, double East) Degrees(double meters, Bounds box) =>
        (meters / MetersPerDegree, meters / MetersPerDegree / Math.Max(0.01, Math.Cos(double.DegreesToRadians(box.Center.Latitude))));

    /// <summary>Whether a ride takes a way, and whether it is on that way's route.</summary>
    public static (bool IsSameWay, bool IsSameRoute) Compare(RouteShape? ride, Way way)
    {
        var likeness = RouteShape.FromLine(EncodedPolyline.Decode(way.Line)) is { } line ? ride?.Likeness(line) : null;
        return (likeness >= SameWay, likeness >= SameRoute);
    }

    /// <summary>A way that is there already, or a new one with its links, which are left in the context for the caller to save.</summary>
    public async Task<Way> WayOf(StoredActivity row, RouteShape shape, CancellationToken cancel)
    {
        var box = BoxOf(shape.Line);
        List<Way> linked = [];
        var candidates = await Candidates(row.OwnerId, shape, box)
            .Select(way => new
            {
                way.Id,
                way.Meters,
                way.Probes,
            })
            .ToListAsync(cancel);
        var likely = candidates.Where(way => shape.MayResemble(EncodedPolyline.Decode(way.Probes)));
        foreach (var key in likely.OrderBy(way => Math.Abs(way.Meters - shape.Meters)).Select(way => way.Id))
        {
            if (await db.Ways.SingleOrDefaultAsync(way => way.Id == key, cancel) is not { } known)
            {
                continue;
            }

            var (isSameWay, isSameRoute) = Compare(shape, known);
            if (isSameWay)
            {
                known.IsRepeated = true;
                return known;
            }

            if (isSameRoute)
            {
                linked.Add(known);
            }
        }

        var added = new Way
        {
            OwnerId = row.OwnerId,
            ActivityId = row.Id,
            Meters = shape.Meters,
            South = box.South,
            North = box.North,
            West = box.West,
            East = box.East,
            IsRepeated = linked.Count > 0,
            Line = EncodedPolyline.Encode(shape.Line),
            Probes = EncodedPolyline.Encode(shape.Probes()),
        };
        db.WayLinks.Add(new WayLink { From = added, To = added });
        foreach (var other in linked)
        {
            other.IsRepeated = true;
            db.WayLinks.AddRange(new WayLink { From = added, To = other }, new WayLink { From = other, To = added });
        }

        return added;
    }

    /// <summary>The ways of about this length whose box holds most of the ride, and does not reach far beyond the ride's.</summary>
    private IQueryable<Way> Candidates(string ownerId, RouteShape shape, Bounds box)
    {
        var (shortest, longest) = (shape.Meters * (1 - Slack), shape.Meters / (1 - Slack));
        var (north, east) = Degrees(1, box);
        var inner = shape.InnerBox(Slack);
        return db
            .Ways.Where(way => way.OwnerId == ownerId && way.Meters >= shortest && way.Meters <= longest)
            .Where(way => way.South <= inner.South + (NoiseMeters * north) && way.North >= inner.North - (NoiseMeters * north))
            .Where(way => way.West <= inner.West + (NoiseMeters * east) && way.East >= inner.East - (NoiseMeters * east))
            .Where(way =>
                ((Math.Max(0, way.North - box.North) + Math.Max(0, box.South - way.South)) / north)
                    + ((Math.Max(0, way.East - box.East) + Math.Max(0, box.West - way.West)) / east)
                <= (way.Meters * Slack) + NoiseMeters
            );
    }
}
