using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Features.Rides;

/// <summary>Chooses which samples stand for a ride when not all can be sent.</summary>
internal static class SampleChoice
{
    /// <summary>
    /// At most that many indexes, ascending. In order of need: both ends, each column's extremes, the ends of segments,
    /// the corners of the route, the peaks of the profile, and then samples at even steps.
    /// </summary>
    public static IReadOnlyList<int> Of(Profile profile, int maxPoints)
    {
        var samples = profile.Samples;
        if (profile.Count <= maxPoints)
        {
            return [.. Enumerable.Range(0, profile.Count)];
        }

        Column[] columns = [samples.Elevation, profile.Speed, samples.HeartRate, samples.Power, profile.Cadence, samples.Temperature];
        HashSet<int> chosen = [0, profile.Count - 1];
        Add(columns.Where(column => column.HasValues).SelectMany(Extremes));
        Add(samples.Segments.SelectMany(segment => new[] { segment.Start, segment.End - 1 }).Take(maxPoints / 5));
        Add(Corners(samples, maxPoints * 2 / 5));
        if (samples.Elevation.HasValues && maxPoints >= 40)
        {
            Add(Thinning.Keep(samples.Elevation, 0, profile.Count - 1, maxPoints / 10));
        }

        var steps = maxPoints - chosen.Count;
        Add(Enumerable.Range(1, steps).Select(step => (int)((long)step * (profile.Count - 1) / (steps + 1))));
        return [.. chosen.Order()];

        void Add(IEnumerable<int> indexes) => chosen.UnionWith(indexes.TakeWhile(_ => chosen.Count < maxPoints));
    }

    private static int[] Extremes(Column column)
    {
        int highest = -1,
            lowest = -1;
        for (var i = 0; i < column.Values.Length; i++)
        {
            if (column.Has(i))
            {
                highest = highest < 0 || column[i] > column[highest] ? i : highest;
                lowest = lowest < 0 || column[i] < column[lowest] ? i : lowest;
            }
        }

        return [highest, lowest];
    }

    private static int[] Corners(Samples samples, int most)
    {
        var indexes = Enumerable.Range(0, samples.Count).Where(samples.Latitude.Has).ToArray();
        for (var tolerance = 2.0; indexes.Length > Math.Max(most, 2) && tolerance < 1e8; tolerance *= 2)
        {
            var before = indexes;
            indexes =
            [
                .. Simplification.Keep([.. before.Select(i => samples.PositionAt(i)!.Value)], tolerance).Select(kept => before[kept]),
            ];
        }

        return indexes;
    }
}
