using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Model;

/// <summary>The points of a track as immutable columns, divided into segments.</summary>
public sealed class Samples
{
    internal static readonly Channel[] Channels = Enum.GetValues<Channel>();

    private readonly Column[] columns;
    private readonly int[] segmentStarts;

    /// <param name="segmentStarts">Indexes in any order. The first sample always starts a segment.</param>
    /// <param name="columnOf">Gives each channel's column: <paramref name="count"/> values, or the default.</param>
    public Samples(int count, IEnumerable<int> segmentStarts, Func<Channel, Column> columnOf)
    {
        Count = count;
        columns = [.. Channels.Select(columnOf)];
        this.segmentStarts = [.. segmentStarts.Append(0).Where(start => start >= 0 && start < count).Distinct().Order()];
        if (columns.Any(column => column.HasValues && column.Values.Length != count))
        {
            throw new ArgumentException($"Every column must have {count} values.", nameof(columnOf));
        }
    }

    public static Samples Empty { get; } = new(0, [], _ => default);

    public int Count { get; }

    /// <summary>The first index of each segment, ascending. No segment is empty, and nothing was travelled between two.</summary>
    public IReadOnlyList<int> SegmentStarts => segmentStarts;

    /// <summary>Each segment's indexes; <c>End</c> is exclusive.</summary>
    public IEnumerable<(int Start, int End)> Segments =>
        segmentStarts.Select((start, i) => (start, i + 1 < segmentStarts.Length ? segmentStarts[i + 1] : Count));

    public Column Time => this[Channel.Time];
    public Column Latitude => this[Channel.Latitude];
    public Column Longitude => this[Channel.Longitude];
    public Column Elevation => this[Channel.Elevation];
    public Column Distance => this[Channel.Distance];
    public Column HeartRate => this[Channel.HeartRate];
    public Column Cadence => this[Channel.Cadence];
    public Column Power => this[Channel.Power];
    public Column Temperature => this[Channel.Temperature];
    public Column Speed => this[Channel.Speed];
    public Column SensorState => this[Channel.SensorState];

    /// <summary>The positions in order, passing over samples that have none.</summary>
    public IEnumerable<Position> Positions => PositionsIn(0, Count);

    /// <summary>The positions of each segment that has any.</summary>
    public IEnumerable<Position[]> Lines =>
        Segments.Select(segment => PositionsIn(segment.Start, segment.End).ToArray()).Where(line => line.Length > 0);

    public Column this[Channel channel] => columns[(int)channel];

    public Sample this[int index] =>
        new()
        {
            Time = Time.At(index),
            Position = PositionAt(index),
            Elevation = Elevation.At(index),
            Distance = Distance.At(index),
            HeartRate = HeartRate.At(index),
            Cadence = Cadence.At(index),
            Power = Power.At(index),
            Temperature = Temperature.At(index),
            Speed = Speed.At(index),
            SensorPresent = SensorState.At(index) is { } state ? state != 0 : null,
        };

    /// <summary>Puts the parts one after another. Each starts a segment.</summary>
    public static Samples Concat(IReadOnlyList<Samples> parts)
    {
        if (parts.Count == 1)
        {
            return parts[0];
        }

        var offsets = new int[parts.Count + 1];
        for (var i = 0; i < parts.Count; i++)
        {
            offsets[i + 1] = offsets[i] + parts[i].Count;
        }

        var starts = parts.SelectMany((part, i) => part.segmentStarts.Select(start => start + offsets[i]));
        return new Samples(offsets[^1], starts, channel =>
        {
            if (!parts.Any(part => part[channel].HasValues))
            {
                return default;
            }

            var values = new double[offsets[^1]];
            Array.Fill(values, double.NaN);
            for (var i = 0; i < parts.Count; i++)
            {
                parts[i][channel].Values.CopyTo(values.AsSpan(offsets[i]));
            }

            return new Column(values);
        });
    }

    public Position? PositionAt(int index) =>
        Latitude.Has(index) && Longitude.Has(index) ? new Position(Latitude[index], Longitude[index]) : null;

    public bool StartsSegment(int index) => Array.BinarySearch(segmentStarts, index) >= 0;

    public Samples With(Channel channel, Column column) => new(Count, segmentStarts, other => other == channel ? column : this[other]);

    public Samples WithSegmentStarts(IEnumerable<int> starts) => new(Count, starts, channel => this[channel]);

    /// <summary>
    /// The samples at the given indexes, in that order. A segment starts wherever two neighbours come from different ones.
    /// </summary>
    public Samples Pick(IReadOnlyList<int> indexes)
    {
        var starts = Enumerable.Range(0, indexes.Count).Where(i => i > 0 && SegmentOf(indexes[i]) != SegmentOf(indexes[i - 1]));
        return new Samples(indexes.Count, starts, channel =>
        {
            var column = this[channel];
            return column.HasValues ? new Column([.. indexes.Select(index => column[index])]) : default;
        });
    }

    private IEnumerable<Position> PositionsIn(int start, int end)
    {
        for (var i = start; i < end; i++)
        {
            if (PositionAt(i) is { } position)
            {
                yield return position;
            }
        }
    }

    private int SegmentOf(int index) => Array.BinarySearch(segmentStarts, index) is var found && found >= 0 ? found : ~found - 1;
}
