using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The ascent or the descent of a ride, and how much of it lies before each sample.</summary>
internal sealed record Tally(Column Along, double? Meters, FigureSource Source)
{
    /// <summary>Prefers the device's total, shared out like the estimate so that the parts of a ride add up to the whole.</summary>
    public static Tally Of(Column estimate, double? deviceMeters, Column distance)
    {
        // Devices that do not measure a total write zero for it.
        if (deviceMeters is not (> 0 and < double.PositiveInfinity))
        {
            return new Tally(estimate, estimate.HasValues ? estimate.Values[^1] : null, FigureSource.Computed);
        }

        var shape = estimate.Values is [.., > 0] ? estimate : distance;
        if (!estimate.HasValues || shape.Values is not [.., > 0])
        {
            return new Tally(default, deviceMeters, FigureSource.Device);
        }

        var along = shape.Values.ToArray();
        Series.Scale(along, deviceMeters.Value);
        return new Tally(new Column(along), deviceMeters, FigureSource.Device);
    }
}
