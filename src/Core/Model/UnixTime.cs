namespace RouteViewer.Core.Model;

/// <summary>Converts between instants and the seconds of <see cref="Channel.Time"/>, to the millisecond.</summary>
public static class UnixTime
{
    public static double ToSeconds(DateTimeOffset instant) => instant.ToUnixTimeMilliseconds() / 1000.0;

    public static DateTimeOffset ToInstant(double seconds) => DateTimeOffset.FromUnixTimeMilliseconds((long)Math.Round(seconds * 1000));
}
