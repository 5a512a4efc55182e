using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Editing;

/// <summary>Keeps the device's distance counter true to an edited line. Left alone, it would go on counting what was taken out.</summary>
internal static class Counter
{
    /// <summary>Makes the counter grow by so much from one sample to a later one. Readings between the two are left meaningless.</summary>
    public static Samples Set(Samples samples, int from, int to, double meters)
    {
        if (Odometer.FromCounter(samples) is not { } counter)
        {
            return samples;
        }

        var surplus = counter[to] - counter[from] - meters;
        for (var i = to; i < counter.Length; i++)
        {
            counter[i] -= surplus;
        }

        return samples.With(Channel.Distance, new Column(counter));
    }

    /// <summary>Counts the straight line between two samples, if they are there, in one segment, and both have a position.</summary>
    public static Samples Straighten(Samples samples, int from, int to) =>
        from >= 0
        && to < samples.Count
        && !samples.SegmentStarts.Any(start => start > from && start <= to)
        && StraightMeters(samples, from, to) is { } meters
            ? Set(samples, from, to, meters)
            : samples;

    public static double? StraightMeters(Samples samples, int from, int to) =>
        samples.PositionAt(from) is { } a && samples.PositionAt(to) is { } b ? Geodesic.Meters(a, b) : null;
}
