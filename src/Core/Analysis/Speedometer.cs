using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The speed at each sample, free of single bad fixes and readings.</summary>
/// <param name="SoundDistance">A running total of the distance that was timed, less the jumps of bad fixes.</param>
internal sealed record Speedometer(Column Speed, Column SoundDistance)
{
    /// <summary>Speed from positions is averaged this far each way, which evens out times rounded to the second.</summary>
    private const double ReachSeconds = 2.5;

    public static Speedometer Of(Samples samples, Clock clock, Column distance, SportSpeeds sport)
    {
        var speed = Series.Missing(samples.Count);
        var sound = Series.Missing(distance.Values.Length);
        var total = 0.0;
        foreach (var (start, end) in distance.HasValues ? clock.Runs : [])
        {
            sound[start] = total;
            for (var i = start + 1; i < end; i++)
            {
                sound[i] = total += Math.Min(distance[i] - distance[i - 1], sport.Ceiling * clock.Seconds(i));
            }

            Smoothing.Slope(clock.Elapsed.Slice(start, end), sound.AsSpan(start..end), ReachSeconds).CopyTo(speed, start);
        }

        for (var i = 0; i < speed.Length; i++)
        {
            speed[i] = samples.Speed.At(i) ?? speed[i];
        }

        Series.HoldHighest(sound);
        return new Speedometer(new Column(speed), new Column(sound));
    }
}
