using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Features.Rides;

/// <summary>
/// One array for each column, all of one length, with null where a value is missing. The arrays are written as they are read.
/// </summary>
internal sealed class SamplesJson(Profile profile, IReadOnlyList<int> indexes)
{
    public IEnumerable<double?> Latitude => Values(profile.Samples.Latitude, 7);
    public IEnumerable<double?> Longitude => Values(profile.Samples.Longitude, 7);
    public IEnumerable<double?> DistanceMeters => Values(profile.Distance, 1);
    public IEnumerable<double?> ElapsedSeconds => Values(profile.Elapsed, 3);
    public IEnumerable<double?> ElevationMeters => Values(profile.Samples.Elevation, 2);
    public IEnumerable<double?> GradePercent => Values(profile.Grade, 1);
    public IEnumerable<double?> SpeedMetersPerSecond => Values(profile.Speed, 2);
    public IEnumerable<double?> HeartRate => Values(profile.Samples.HeartRate, 1);
    public IEnumerable<double?> Cadence => Values(profile.Cadence, 1);
    public IEnumerable<double?> PowerWatts => Values(profile.Samples.Power, 1);
    public IEnumerable<double?> TemperatureCelsius => Values(profile.Samples.Temperature, 1);
    public IEnumerable<bool?> SensorPresent =>
        indexes.Select(i => profile.Samples.SensorState.At(i) is { } state ? state != 0 : (bool?)null);

    /// <summary>Which segment each sample is in, from 0. Nothing was travelled between two segments.</summary>
    public IEnumerable<int> Segment
    {
        get
        {
            var (starts, segment) = (profile.Samples.SegmentStarts, 0);
            foreach (var index in indexes)
            {
                while (segment + 1 < starts.Count && starts[segment + 1] <= index)
                {
                    segment++;
                }

                yield return segment;
            }
        }
    }

    public static SamplesJson Of(Profile profile, int maxPoints) => new(profile, SampleChoice.Of(profile, maxPoints));

    private IEnumerable<double?> Values(Column column, int decimals) => indexes.Select(i => StatsJson.Round(column[i], decimals));
}
