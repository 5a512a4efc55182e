namespace RouteViewer.Core.Model;

/// <summary>Collects rows into <see cref="Samples"/>. A column takes memory only from its first value on.</summary>
public sealed class SamplesBuilder
{
    private readonly ColumnBuilder?[] columns = new ColumnBuilder?[Samples.Channels.Length];
    private readonly List<int> segmentStarts = [];

    public int Count { get; private set; }

    /// <summary>Makes the next sample the first of a segment.</summary>
    public void StartSegment()
    {
        if (segmentStarts.Count == 0 || segmentStarts[^1] != Count)
        {
            segmentStarts.Add(Count);
        }
    }

    public void Add(in Sample sample)
    {
        Put(Channel.Time, sample.Time);
        Put(Channel.Latitude, sample.Position?.Latitude);
        Put(Channel.Longitude, sample.Position?.Longitude);
        Put(Channel.Elevation, sample.Elevation);
        Put(Channel.Distance, sample.Distance);
        Put(Channel.HeartRate, sample.HeartRate);
        Put(Channel.Cadence, sample.Cadence);
        Put(Channel.Power, sample.Power);
        Put(Channel.Temperature, sample.Temperature);
        Put(Channel.Speed, sample.Speed);
        Put(Channel.SensorState, sample.SensorPresent is { } present ? (present ? 1 : 0) : null);
        Count++;
    }

    public Samples Build() => new(Count, segmentStarts, channel => columns[(int)channel]?.Build() ?? default);

    private void Put(Channel channel, double? value)
    {
        ref var column = ref columns[(int)channel];
        if (value is not null)
        {
            column ??= new ColumnBuilder(leadingHoles: Count);
        }

        column?.Add(value ?? double.NaN);
    }
}
