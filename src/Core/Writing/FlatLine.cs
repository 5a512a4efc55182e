using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Writing;

/// <summary>Makes lines that can be drawn on a flat map: none crosses the 180th meridian, and each has at least two vertices.</summary>
internal static class FlatLine
{
    /// <param name="rows">Of samples with a position; at least one.</param>
    public static IEnumerable<List<Vertex>> Cut(Samples samples, List<int> rows)
    {
        List<Vertex> line = [];
        foreach (var row in rows)
        {
            var next = new Vertex(samples.PositionAt(row)!.Value, samples.Elevation.At(row), row);
            if (line is [.., var last] && Math.Abs(next.Position.Longitude - last.Position.Longitude) > 180)
            {
                var edge = Math.CopySign(180, last.Position.Longitude);
                var width = next.Position.Longitude + (2 * edge) - last.Position.Longitude;
                var share = width == 0 ? 0 : (edge - last.Position.Longitude) / width;
                var latitude = double.Lerp(last.Position.Latitude, next.Position.Latitude, share);
                var crossing = new Vertex(
                    new Position(latitude, edge),
                    last.Elevation + ((next.Elevation - last.Elevation) * share),
                    Row: null
                );
                line.Add(crossing);
                yield return line;
                line = [crossing with { Position = new Position(latitude, -edge) }];
            }

            line.Add(next);
        }

        yield return line is [var only] ? [only, only] : line;
    }

    /// <param name="Row">The sample's index; null for a vertex that was added on the meridian.</param>
    public readonly record struct Vertex(Position Position, double? Elevation, int? Row);
}
