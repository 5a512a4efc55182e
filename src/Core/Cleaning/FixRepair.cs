using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>Takes the position from samples that had no fix, and drops samples that then say nothing.</summary>
internal static class FixRepair
{
    /// <summary>A track that comes this close to 0°, 0° really passes there.</summary>
    private const double NearOriginDegrees = 0.05;

    private static readonly Channel[] WorthKeeping =
    [
        Channel.Time,
        Channel.Distance,
        Channel.HeartRate,
        Channel.Cadence,
        Channel.Power,
        Channel.Speed,
    ];

    /// <summary>The position with its longitude within ±180°, which some programs count to 360°; null where it is none.</summary>
    public static Position? OnGlobe(Position position) =>
        position is { Latitude: >= -90 and <= 90, Longitude: >= -360 and <= 360 }
            ? position with
            {
                Longitude = Math.Abs(position.Longitude) <= 180 ? position.Longitude : Math.IEEERemainder(position.Longitude, 360),
            }
            : null;

    public static Samples Clean(Samples samples, RepairLog log)
    {
        List<int> offGlobe = [],
            atOrigin = [];
        double[]? longitudes = null;
        var passesOrigin = false;
        for (var i = 0; i < samples.Count; i++)
        {
            if (samples.PositionAt(i) is not { } written)
            {
                continue;
            }

            if (OnGlobe(written) is not { } position)
            {
                offGlobe.Add(i);
            }
            else if (position == default)
            {
                atOrigin.Add(i);
            }
            else
            {
                passesOrigin |= Math.Abs(position.Latitude) < NearOriginDegrees && Math.Abs(position.Longitude) < NearOriginDegrees;
            }

            if (OnGlobe(written) is { } wrapped && wrapped != written)
            {
                (longitudes ??= samples.Longitude.Values.ToArray())[i] = wrapped.Longitude;
            }
        }

        List<int> unfixed = [.. offGlobe, .. passesOrigin ? [] : atOrigin];
        log.Add(Repair.NoFix, unfixed.Count);
        samples = longitudes is null ? samples : samples.With(Channel.Longitude, new Column(longitudes));
        samples = SampleHelpers.Clear(samples, unfixed.FindAll(row => samples.Elevation[row] == 0), Channel.Elevation);
        return WithoutEmptyRows(SampleHelpers.Clear(samples, unfixed, Channel.Latitude, Channel.Longitude));
    }

    private static Samples WithoutEmptyRows(Samples samples) =>
        SampleHelpers.Keep(
            samples,
            [.. Enumerable.Range(0, samples.Count).Where(row => samples.Latitude.Has(row) || HasReading(samples, row))]
        );

    private static bool HasReading(Samples samples, int row) => WorthKeeping.Any(channel => samples[channel].Has(row));
}
