using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading;

/// <summary>
/// Decides which stops of the recorder break the line. Devices start a TCX track or stop the FIT timer at every lap and traffic light;
/// only where the rider went elsewhere while nothing was recorded is there a gap that was not ridden.
/// </summary>
internal static class RecorderStops
{
    /// <summary>Further than a standing receiver drifts, or than a rider rolls before the recorder wakes.</summary>
    private const double MovedMeters = 100;

    /// <summary>A shorter gap is the recorder's own rhythm.</summary>
    private const double MinStopSeconds = 15;

    /// <summary>So is a gap of less than this many times the step before it, in a file with few points.</summary>
    private const double MinStopSteps = 3;

    /// <summary>Where the device's own distance grew by this share of the way, it lost its fix but the ride went on.</summary>
    private const double MinCountedShare = 0.5;

    /// <param name="restarts">Ascending indexes of the first sample after each stop.</param>
    public static Samples Split(Samples samples, IEnumerable<int> restarts)
    {
        var fixes = SampleHelpers.With(samples.Latitude, 0, samples.Count);
        bool Breaks(int restart)
        {
            var found = fixes.BinarySearch(restart);
            var next = found >= 0 ? found : ~found;
            if (next == 0 || next == fixes.Count)
            {
                return false;
            }

            var (before, after) = (fixes[next - 1], fixes[next]);
            var gap = samples.Time[after] - samples.Time[before];
            var step = next > 1 ? samples.Time[before] - samples.Time[fixes[next - 2]] : double.NaN;
            var moved = SampleHelpers.Meters(samples, before, after);
            var counted = samples.Distance[after] - samples.Distance[before];
            return gap > MinStopSeconds && !(gap < step * MinStopSteps) && moved > MovedMeters && !(counted > moved * MinCountedShare);
        }

        return samples.WithSegmentStarts([.. restarts.Where(Breaks)]);
    }
}
