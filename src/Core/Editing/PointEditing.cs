using RouteViewer.Core.Analysis;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Editing;

/// <summary>Moves, corrects or deletes a single point.</summary>
public static class PointEditing
{
    /// <summary>What can be set by hand, each a little beyond what has ever been measured.</summary>
    private static readonly Dictionary<Channel, (MessageTemplate Error, int Least, int Most)> Ranges = new()
    {
        [Channel.Latitude] = (EditErrors.LatitudeOutOfRange, -90, 90),
        [Channel.Longitude] = (EditErrors.LongitudeOutOfRange, -180, 180),
        [Channel.Elevation] = (EditErrors.ElevationOutOfRange, -500, 20_000),
        [Channel.HeartRate] = (EditErrors.HeartRateOutOfRange, 20, 254),
        [Channel.Cadence] = (EditErrors.CadenceOutOfRange, 0, 254),
        [Channel.Power] = (EditErrors.PowerOutOfRange, 0, 3000),
        [Channel.Temperature] = (EditErrors.TemperatureOutOfRange, -90, 70),
        [Channel.Speed] = (EditErrors.SpeedOutOfRange, 0, 350),
    };

    /// <param name="values">The new value of each channel that changes; null takes a reading away.</param>
    public static Activity Correct(Activity activity, int index, IReadOnlyDictionary<Channel, double?> values)
    {
        Points.EnsureExist(activity, index);
        var before = activity.MeasuredSamples();
        var samples = before;
        foreach (var (channel, value) in values)
        {
            Check(before, index, channel, value);
            var column = Series.Missing(before.Count);
            before[channel].Values.CopyTo(column);
            column[index] = value ?? double.NaN;
            samples = samples.With(channel, new Column(column));
        }

        if (samples.Latitude.Has(index) != samples.Longitude.Has(index))
        {
            throw new EditRefusedException(EditErrors.HalfPosition.With());
        }

        if (samples[index] == before[index])
        {
            throw new EditRefusedException(EditErrors.PointUnchanged.With());
        }

        if (samples.PositionAt(index) is { } position && position != before.PositionAt(index))
        {
            samples = Counter.Straighten(Counter.Straighten(samples, index - 1, index), index, index + 1);
            activity = activity with
            {
                Waypoints =
                [
                    .. activity.Waypoints.Select(point => Names(point, before, index) ? point with { Position = position } : point),
                ],
            };
        }

        return Laps.Carry(activity, Points.Replace(activity, samples), Points.Range(0, samples.Count - 1), moved: index);
    }

    /// <summary>The line then runs straight from the point before to the one after.</summary>
    public static Activity Delete(Activity activity, int index)
    {
        Points.EnsureExist(activity, index);
        var samples = activity.MeasuredSamples();
        if (samples.Count <= Points.Fewest)
        {
            throw new EditRefusedException(EditErrors.TooFewPoints.With(Points.Fewest));
        }

        // At the edge of a gap, the step to the point would otherwise be counted as the way across it.
        var (starts, ends) = (samples.StartsSegment(index), samples.StartsSegment(index + 1));
        var counted =
            starts && !ends && index + 1 < samples.Count ? Counter.Set(samples, index, index + 1, 0)
            : ends && !starts ? Counter.Set(samples, index - 1, index, 0)
            : Counter.Straighten(samples, index - 1, index + 1);
        return Cutting.KeepLine(activity, counted, [.. Enumerable.Range(0, samples.Count).Where(i => i != index)]) with
        {
            Waypoints = [.. activity.Waypoints.Where(point => !Names(point, samples, index))],
        };
    }

    private static bool Names(Waypoint point, Samples samples, int index) =>
        point.Kind == WaypointKind.NamedPoint && point.Position == samples.PositionAt(index);

    private static void Check(Samples samples, int index, Channel channel, double? value)
    {
        if (value is null && channel is Channel.Time or Channel.Latitude or Channel.Longitude)
        {
            throw new EditRefusedException(EditErrors.PointLosesTooMuch.With());
        }

        if (channel == Channel.Time)
        {
            CheckTime(samples, index, value!.Value);
        }
        else if (!Ranges.TryGetValue(channel, out var range))
        {
            throw new EditRefusedException(EditErrors.ValueNotSettable.With());
        }
        else if (value is { } known && !(known >= range.Least && known <= range.Most))
        {
            throw new EditRefusedException(range.Error.With(range.Least, range.Most));
        }
    }

    private static void CheckTime(Samples samples, int index, double time)
    {
        if (!samples.Time.HasValues)
        {
            throw new EditRefusedException(EditErrors.PointWithoutTimes.With());
        }

        var times = samples.Time.Values;
        var (previous, next) = (times[..index].LastIndexOfAnyExcept(double.NaN), times[(index + 1)..].IndexOfAnyExcept(double.NaN));
        if (!Recording.IsUsable(time) || (previous >= 0 && time <= times[previous]) || (next >= 0 && time >= times[index + 1 + next]))
        {
            throw new EditRefusedException(EditErrors.TimeOutOfOrder.With());
        }
    }
}
