using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>The names under which GPX, TCX and KML extensions carry sensor values, in any namespace.</summary>
internal static class SensorElements
{
    /// <param name="name">In lower case.</param>
    public static Channel? ChannelOf(string name) =>
        name switch
        {
            "hr" or "heartrate" or "heart_rate" or "heartratebpm" or "heartrateinbeatsperminute" or "pulse" or "bpm" => Channel.HeartRate,
            "cad" or "cadence" or "runcadence" or "bikecadence" or "bike_cadence" => Channel.Cadence,
            "power" or "powerinwatts" or "watts" or "watt" or "pwr" or "bike_power" => Channel.Power,
            "atemp" or "wtemp" or "temp" or "temperature" => Channel.Temperature,
            "speed" => Channel.Speed,
            _ => null,
        };

    /// <summary>Reads the current element if it is a sensor value, and otherwise every sensor value within it.</summary>
    public static void Read(XmlCursor xml, ref Sample sample)
    {
        if (ChannelOf(xml.Name) is not { } channel)
        {
            foreach (var _ in xml.Children())
            {
                Read(xml, ref sample);
            }
        }
        else if ((xml.Name != "wtemp" || sample.Temperature is null) && xml.Number() is { } value)
        {
            Set(ref sample, channel, value);
        }
    }

    public static void Set(ref Sample sample, Channel channel, double value) =>
        _ = channel switch
        {
            Channel.HeartRate => sample.HeartRate = value,
            Channel.Cadence => sample.Cadence = value,
            Channel.Power => sample.Power = value,
            Channel.Temperature => sample.Temperature = value,
            Channel.Speed => sample.Speed = value,
            _ => throw new ArgumentOutOfRangeException(nameof(channel)),
        };
}
