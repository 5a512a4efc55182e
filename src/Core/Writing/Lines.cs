using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Writing;

internal static class Lines
{
    /// <summary>For each segment that has any, the indexes of the samples with a position.</summary>
    public static IEnumerable<List<int>> Of(Samples samples) =>
        samples.Segments.Select(segment => SampleHelpers.With(samples.Latitude, segment.Start, segment.End)).Where(rows => rows.Count > 0);
}
