using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading.Fit;

/// <summary>The heart rates that a strap stored while out of the watch's reach, as in a swim, and that come after the activity.</summary>
internal sealed class FitHeartBeats(ReadLimits limits)
{
    private const double TicksPerSecond = 1024;
    private const int TwelveBits = 0xFFF;

    /// <summary>A reading stands for the heart rate this long when no other follows.</summary>
    private const double HoldSeconds = 5;

    private readonly List<(double Time, double Rate)> beats = [];
    private (double Time, long Ticks)? anchor;
    private long ticks;

    public void Add(FitMessage message)
    {
        var rates = message.Bytes(6);
        if (message.Number(9) is { } fullTicks)
        {
            ticks = (long)fullTicks;
            anchor = message.Time is { } time ? (time + ((message.Number(0) ?? 0) / 32_768), ticks) : anchor;
            AddBeat(rates);
        }

        // Each further beat has only the low twelve bits of its time.
        var packed = message.Bytes(10);
        for (var i = 0; i < rates.Length && (i * 3 / 2) + 1 < packed.Length; i++)
        {
            var at = i * 3 / 2;
            ticks += (((packed[at] | (packed[at + 1] << 8)) >> (i % 2 * 4)) - ticks) & TwelveBits;
            AddBeat(rates[i..]);
        }
    }

    public void Add(FitHeartBeats others) => beats.AddRange(others.beats.Take(limits.MaxPoints - beats.Count));

    /// <summary>The samples with the strap's rate wherever it has one. It is the better source: a wrist sensor fails in water.</summary>
    public Samples ApplyTo(Samples samples)
    {
        if (beats.Count == 0)
        {
            return samples;
        }

        beats.Sort();
        var rates = new double[samples.Count];
        for (var i = 0; i < rates.Length; i++)
        {
            var latest = ~beats.BinarySearch((samples.Time[i], double.MaxValue)) - 1;
            rates[i] = latest >= 0 && samples.Time[i] - beats[latest].Time <= HoldSeconds ? beats[latest].Rate : samples.HeartRate[i];
        }

        return samples.With(Channel.HeartRate, new Column(rates));
    }

    private void AddBeat(ReadOnlySpan<byte> rates)
    {
        if (anchor is { } known && rates is [> 0 and < byte.MaxValue and var rate, ..] && beats.Count < limits.MaxPoints)
        {
            beats.Add((known.Time + ((ticks - known.Ticks) / TicksPerSecond), rate));
        }
    }
}
