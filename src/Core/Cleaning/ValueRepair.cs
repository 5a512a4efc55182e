using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>Leaves out values that no sensor can have measured, and the markers that sensors write for "no reading".</summary>
internal static class ValueRepair
{
    /// <summary>No one runs at this many strides a minute, so a file that says so counts the steps of both legs.</summary>
    private const double MaxStridesPerMinute = 130;

    /// <summary>Bounds are inclusive and generous: below the Dead Sea, above an airliner, beyond a track sprinter.</summary>
    private static readonly Scale[] All =
    [
        new(Channel.Elevation, -499, 20_000, NoReading: []),
        new(Channel.Distance, 0, 1e8, NoReading: [-1]),
        new(Channel.HeartRate, 20, 250, NoReading: [0, -1, byte.MaxValue]),
        new(Channel.Cadence, 0, 254, NoReading: [-1, byte.MaxValue]),
        new(Channel.Power, 0, 3000, NoReading: [-1, ushort.MaxValue]),
        new(Channel.Temperature, -70, 70, NoReading: [sbyte.MaxValue]),
        new(Channel.Speed, 0, 350, NoReading: [-1, ushort.MaxValue / 1000.0]),
    ];

    public static double? IfPossible(Channel channel, double? value) =>
        value is { } known && All.First(scale => scale.Channel == channel).Allow(known) ? value : null;

    public static Samples Clean(Samples samples, RepairLog log)
    {
        foreach (var scale in All)
        {
            samples = Clean(samples, scale, log);
        }

        return samples;
    }

    /// <summary>Halves the cadence of an activity on foot where it counts the steps of both legs.</summary>
    public static Activity InStrides(Activity activity) =>
        Sports.IsOnFoot(activity.Sport) ? Cleaner.EachTrack(activity, track => InStrides(track.Samples)) : activity;

    private static Samples Clean(Samples samples, Scale scale, RepairLog log)
    {
        var values = samples[scale.Channel].Values;
        List<int> wrong = [];
        int dropouts = 0,
            readings = 0;
        for (var i = 0; i < values.Length; i++)
        {
            if (scale.Allow(values[i]))
            {
                readings += values[i] == 0 ? 0 : 1;
            }
            else if (!double.IsNaN(values[i]))
            {
                wrong.Add(i);
                dropouts += scale.NoReading.Contains(values[i]) ? 1 : 0;
            }
        }

        log.Add(Repair.ImpossibleValues, wrong.Count - dropouts);

        // Nothing but zeros and markers means that there was no such sensor. A ride at sea level or at freezing point is possible.
        if (readings == 0 && !values.IsEmpty && scale.Channel is not (Channel.Elevation or Channel.Temperature))
        {
            return samples.With(scale.Channel, default);
        }

        log.Add(Repair.SensorDropouts, readings == 0 ? 0 : dropouts);
        return SampleHelpers.Clear(samples, wrong, scale.Channel);
    }

    private static Samples InStrides(Samples samples)
    {
        var cadence = samples.Cadence.Values.ToArray();
        return SampleHelpers.Median([.. cadence.Where(value => value > 0)]) > MaxStridesPerMinute
            ? samples.With(Channel.Cadence, new Column([.. cadence.Select(steps => steps / 2)]))
            : samples;
    }

    private sealed record Scale(Channel Channel, double Min, double Max, double[] NoReading)
    {
        public bool Allow(double value) => value >= Min && value <= Max && !NoReading.AsSpan().Contains(value);
    }
}
