using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The distance of a ride, and how far along it each sample is.</summary>
/// <param name="Along">From zero to <paramref name="Meters"/>; missing where only a total is known.</param>
internal sealed record Odometer(Column Along, double? Meters, FigureSource Source)
{
    /// <summary>A device that differs from its own positions by more than this share has a wrong wheel size or a stalled sensor.</summary>
    private const double Agreement = 0.15;

    public static Odometer Of(Samples samples, double? deviceMeters, bool isRecorded)
    {
        var positions = FromPositions(samples, isRecorded ? Drift.In(samples) : []);
        var counter = FromCounter(samples);
        var surveyed = positions?[^1] ?? 0;

        // The positions cannot speak against what was counted before the first fix, after the last, or between segments.
        var confirmed =
            counter is not null && surveyed > 0 && Agrees(CountedBetweenFixes(samples, counter), surveyed) ? counter[^1] : surveyed;
        bool Believable(double? meters) =>
            meters > 0 && (surveyed == 0 || Agrees(meters.Value, surveyed) || Agrees(meters.Value, confirmed));

        if (
            (
                Believable(deviceMeters) ? deviceMeters
                : Believable(counter?[^1]) ? counter![^1]
                : null
            )
            is not { } total
        )
        {
            return new Odometer(positions is null ? default : new Column(positions), positions?[^1], FigureSource.Computed);
        }

        var along =
            counter?[^1] > 0 && (surveyed == 0 || Agrees(counter[^1], total)) ? counter
            : surveyed > 0 ? positions
            : null;
        if (along is null)
        {
            return new Odometer(default, total, FigureSource.Device);
        }

        Series.Scale(along, total);
        return new Odometer(new Column(along), total, FigureSource.Device);
    }

    private static bool Agrees(double meters, double reference) => Math.Abs(meters - reference) <= Agreement * reference;

    private static double CountedBetweenFixes(Samples samples, double[] counter) =>
        samples.Segments.Sum(segment =>
        {
            var (first, last) = (segment.Start, segment.End - 1);
            while (first < last && !samples.Latitude.Has(first))
            {
                first++;
            }

            while (first < last && !samples.Latitude.Has(last))
            {
                last--;
            }

            return counter[last] - counter[first];
        });

    private static double[]? FromPositions(Samples samples, List<Drift> drifts)
    {
        if (!samples.Latitude.HasValues)
        {
            return null;
        }

        var along = Series.Missing(samples.Count);
        var total = 0.0;
        var wandering = drifts.SelectMany(drift => drift.WanderingIn(samples)).ToHashSet();
        foreach (var (start, end) in samples.Segments)
        {
            Position? last = null;
            for (var i = start; i < end; i++)
            {
                if (samples.PositionAt(i) is { } position && !wandering.Contains(i))
                {
                    along[i] = total += Geodesic.Meters(last ?? position, position);
                    last = position;
                }
            }

            Series.Bridge(along.AsSpan(start..end), samples.Time.Slice(start, end));
        }

        Series.HoldHighest(along);
        return along;
    }

    /// <summary>The counter from zero, with no holes and no restarts; null where there is none.</summary>
    public static double[]? FromCounter(Samples samples)
    {
        var counter = samples.Distance;
        if (!counter.HasValues)
        {
            return null;
        }

        var along = Series.Missing(samples.Count);
        var (total, last) = (0.0, double.NaN);
        for (var i = 0; i < along.Length; i++)
        {
            if (counter.Has(i))
            {
                // Cleaning mends a counter within its track. The next track's may start again, which adds nothing.
                along[i] = total += counter[i] > last ? counter[i] - last : 0;
                last = counter[i];
            }
        }

        Series.Bridge(along, samples.Time.Values);
        Series.HoldHighest(along);
        return along;
    }
}
