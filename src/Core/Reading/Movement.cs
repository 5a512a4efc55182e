using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading;

/// <summary>How an activity moves, from percentiles over short stretches, which a few bad fixes do not shift.</summary>
/// <param name="Meters">The length of the stretches in motion.</param>
/// <param name="MedianSpeed">Metres a second while moving.</param>
/// <param name="FastSpeed">The speed that a tenth of the stretches exceed.</param>
/// <param name="FastClimb">The rise in metres a second that a tenth of the stretches exceed; zero without heights.</param>
/// <param name="MedianCadence">As the file has it; zero without a sensor.</param>
internal sealed record Movement(double Meters, double MedianSpeed, double FastSpeed, double FastClimb, double MedianCadence)
{
    /// <summary>Long enough for a walker's progress to outweigh the error of a fix.</summary>
    private const double StretchSeconds = 20;

    /// <summary>A longer gap between two fixes may hold a rest.</summary>
    private const double MaxStretchSeconds = 120;

    private const double StandingSpeed = 0.5;
    private const double MinMeters = 1000;
    private const int MinStretches = 10;

    /// <summary>Null where too little movement was recorded to judge by.</summary>
    public static Movement? Of(Activity activity)
    {
        List<double> speeds = [];
        List<double> climbs = [];
        List<double> cadences = [];
        double total = 0;
        foreach (var samples in activity.MeasuredTracks.Select(track => track.Samples))
        {
            foreach (var (from, to) in Stretches(samples))
            {
                var seconds = samples.Time[to] - samples.Time[from];
                var meters = SampleHelpers.Meters(samples, from, to);
                if (meters / seconds > StandingSpeed)
                {
                    total += meters;
                    speeds.Add(meters / seconds);
                    climbs.Add((samples.Elevation[to] - samples.Elevation[from]) / seconds);
                    cadences.Add(samples.Cadence[to]);
                }
            }
        }

        return total < MinMeters || speeds.Count < MinStretches
            ? null
            : new Movement(total, Percentile(speeds, 0.5), Percentile(speeds, 0.9), Percentile(climbs, 0.9), Percentile(cadences, 0.5));
    }

    private static IEnumerable<(int From, int To)> Stretches(Samples samples)
    {
        foreach (var (start, end) in samples.Segments)
        {
            int? first = null;
            for (var i = start; i < end; i++)
            {
                if (!samples.Time.Has(i) || !samples.Latitude.Has(i))
                {
                    continue;
                }

                first ??= i;
                var seconds = samples.Time[i] - samples.Time[first.Value];
                if (seconds is >= StretchSeconds and <= MaxStretchSeconds)
                {
                    yield return (first.Value, i);
                }

                if (seconds is < 0 or >= StretchSeconds)
                {
                    first = i;
                }
            }
        }
    }

    private static double Percentile(List<double> values, double share)
    {
        var known = values.Where(double.IsFinite).Order().ToList();
        return known.Count == 0 ? 0 : known[(int)(share * known.Count)];
    }
}
