using System.Security.Cryptography;
using System.Text;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Catalogue;

/// <param name="Length">In whole metres.</param>
public sealed record WalkSegment(string Polyline, long Length, string Ele);

/// <summary>All of a catalogue's entry that comes from a route's points.</summary>
/// <param name="Hash">Tells routes apart. Its start is the entry's id.</param>
/// <param name="Ascent">Null where the route has no heights, and then <paramref name="Ele"/> is empty.</param>
public sealed record WalkShape(string Hash, long Length, long? Ascent, string Polyline, string Ele, IReadOnlyList<WalkSegment> Segments)
{
    private const int IdDigits = 6;
    private const double ToleranceMeters = 5;
    private const int MaxHeights = 100;

    /// <summary>In this unit, the five decimals of an encoded polyline resolve a metre.</summary>
    private const double UnitMeters = 100_000;

    public string Id => Hash[..IdDigits];

    /// <summary>Null where there is no line.</summary>
    public static WalkShape? Of(Profile route)
    {
        var samples = route.Samples;
        if (samples.Positions.Take(2).Count() < 2)
        {
            return null;
        }

        var spans = samples.Segments.Where(span => samples.Latitude.Values[span.Start..span.End].ContainsAnyExcept(double.NaN));
        var lines = samples.Lines.Select(line => Array.ConvertAll(Simplification.Keep(line, ToleranceMeters), i => line[i])).ToList();
        return new WalkShape(
            HashOf(samples.Positions),
            Whole(route.Totals.DistanceMeters) ?? 0,
            Whole(route.Totals.ElevationGainMeters),
            EncodedPolyline.Encode(lines.SelectMany(line => line)),
            Heights(route, 0, samples.Count),
            [
                .. lines.Zip(spans, (line, span) =>
                    new WalkSegment(
                        EncodedPolyline.Encode(line),
                        Whole(route.Distance.At(span.End - 1) - route.Distance.At(span.Start)) ?? 0,
                        Heights(route, span.Start, span.End)
                    )
                ),
            ]
        );
    }

#pragma warning disable CA5350 // The format prescribes SHA-1, and only to name routes.
    /// <summary>
    /// The SHA-1 of the encoded polyline as a JSON string, in which a backslash is the only character that needs escaping.
    /// </summary>
    public static string HashOf(IEnumerable<Position> points) =>
        Convert.ToHexStringLower(SHA1.HashData(Encoding.ASCII.GetBytes($"\"{EncodedPolyline.Encode(points).Replace(@"\", @"\\")}\"")));
#pragma warning restore CA5350

    private static long? Whole(double? meters) => meters is { } known ? (long)Math.Round(known, MidpointRounding.AwayFromZero) : null;

    /// <summary>Pairs of distance and height: all there are, or those nearest to evenly spaced distances.</summary>
    private static string Heights(Profile route, int start, int end)
    {
        var rows = Enumerable.Range(start, end - start).Where(i => route.Elevation.Has(i) && route.Distance.Has(i)).ToArray();
        if (rows.Length > MaxHeights)
        {
            var along = Array.ConvertAll(rows, i => route.Distance[i]);
            rows =
            [
                .. Enumerable
                    .Range(0, MaxHeights)
                    .Select(n => rows[Series.Nearest(Series.PlaceOf(along, double.Lerp(along[0], along[^1], n / (MaxHeights - 1.0))))])
                    .Distinct(),
            ];
        }

        return EncodedPolyline.Encode(
            rows.Select(i => new Position((route.Distance[i] - route.Distance[start]) / UnitMeters, route.Elevation[i] / UnitMeters))
        );
    }
}
