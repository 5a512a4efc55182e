using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading.Fit;

/// <summary>Collects record messages as samples, and notes where the timer was stopped.</summary>
internal sealed class FitRecords(LimitCounter limitCounter)
{
    private const byte PowerField = 7;

    /// <summary>The packed distance has twelve bits of sixteenths of a metre, and rolls over.</summary>
    private const int TwelveBits = 0xFFF;

    private readonly SamplesBuilder samples = new();
    private readonly List<int> restarts = [];

    /// <summary>In a file that RouteViewer wrote, the sample after each segment, the last one included. Empty for other files.</summary>
    private readonly List<int> ownSegmentStarts = [];
    private Sample? pending;
    private long packedDistance;
    private (byte Developer, byte Field, byte Type, double Scale)? developerPower;

    public int Count => samples.Count + (pending is null ? 0 : 1);

    public void Add(FitMessage record)
    {
        limitCounter.CountPoint();
        var (packedSpeed, packedMeters) = Unpack(record.Bytes(8));
        var sample = new Sample
        {
            Time = record.Time,
            Position = record.PositionIn(0),
            Elevation = ((record.Number(78) ?? record.Number(2)) / 5) - 500,
            HeartRate = record.Number(3),
            Cadence = record.Number(4) + ((record.Number(53) ?? 0) / 128),
            Distance = (record.Number(5) / 100) ?? packedMeters,
            Speed = ((record.Number(73) ?? record.Number(6)) / 1000) ?? packedSpeed,
            Power = record.Number(PowerField)
                ?? (developerPower is var (developer, field, type, scale) ? record.DeveloperNumber(developer, field, type) / scale : null),
            Temperature = record.Number(13),
        };

        // Some apps write one record for the position and another for the sensors of the same second.
        if (
            pending is { Time: not null } earlier
            && earlier.Time == sample.Time
            && (earlier.Position ?? sample.Position) == (sample.Position ?? earlier.Position)
        )
        {
            pending = Merge(earlier, sample);
            return;
        }

        Flush();
        pending = sample;
    }

    /// <param name="isOwnFile">Our exports stop the timer by hand between segments, and automatically in a pause.</param>
    public void AddEvent(FitMessage message, bool isOwnFile)
    {
        const int TimerEvent = 0,
            Stop = 1,
            StopAll = 4,
            StopDisable = 8,
            StopDisableAll = 9;
        if (message.Number(0) is not TimerEvent || message.Number(1) is not (Stop or StopAll or StopDisable or StopDisableAll))
        {
            return;
        }

        if (isOwnFile && (FitTrigger?)message.Number(3) is { } trigger)
        {
            if (trigger is FitTrigger.Manual && ownSegmentStarts.LastOrDefault() < Count)
            {
                ownSegmentStarts.Add(Count);
            }
        }
        else
        {
            // The record of the stop's own second may come before or after the event.
            var last = restarts.Count == 0 ? -1 : restarts[^1];
            restarts.AddRange(new[] { Count, Count + 1 }.Where(restart => restart > last));
        }
    }

    /// <summary>Running pods and watch apps record power in a developer field of their own.</summary>
    public void Describe(FitMessage description)
    {
        var standsForPower = description.Number(15) is PowerField && description.Number(14) is null or (int)FitMessageKind.Record;
        if (
            (standsForPower || string.Equals(description.Text(3), "power", StringComparison.OrdinalIgnoreCase))
            && (description.Number(0), description.Number(1), description.Number(2)) is ({ } developer, { } field, { } type)
        )
        {
            developerPower ??= ((byte)developer, (byte)field, (byte)type, Math.Max(1, description.Number(6) ?? 1));
        }
    }

    public Samples Build()
    {
        Flush();
        var all = samples.Build();
        return ownSegmentStarts.Count > 0 ? all.WithSegmentStarts(ownSegmentStarts) : RecorderStops.Split(all, restarts);
    }

    private static Sample Merge(Sample earlier, Sample later) =>
        later with
        {
            Position = later.Position ?? earlier.Position,
            Elevation = later.Elevation ?? earlier.Elevation,
            Distance = later.Distance ?? earlier.Distance,
            HeartRate = later.HeartRate ?? earlier.HeartRate,
            Cadence = later.Cadence ?? earlier.Cadence,
            Power = later.Power ?? earlier.Power,
            Temperature = later.Temperature ?? earlier.Temperature,
            Speed = later.Speed ?? earlier.Speed,
        };

    private (double? Speed, double? Meters) Unpack(ReadOnlySpan<byte> packed)
    {
        if (packed is not [var low, var middle, var high] || !packed.ContainsAnyExcept(byte.MaxValue))
        {
            return default;
        }

        var bits = low | (middle << 8) | (high << 16);
        packedDistance += ((bits >> 12) - packedDistance) & TwelveBits;
        return ((bits & TwelveBits) / 100.0, packedDistance / 16.0);
    }

    private void Flush()
    {
        if (pending is { } sample)
        {
            samples.Add(sample);
            pending = null;
        }
    }
}

/// <summary>What stopped or started the timer, by its number in FIT.</summary>
internal enum FitTrigger
{
    Manual = 0,
    Auto = 1,
}
