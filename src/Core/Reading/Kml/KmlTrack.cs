using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Reading.Kml;

/// <summary>Reads a <c>gx:Track</c>, which lists its times, its positions and each sensor's values one list after another.</summary>
internal static class KmlTrack
{
    public static void Read(XmlCursor xml, SamplesBuilder samples, LimitCounter limitCounter)
    {
        var points = new SamplesBuilder();
        List<double> times = [];
        Dictionary<Channel, List<double>> sensors = [];
        List<double>? sensor = null;
        foreach (var name in xml.Descendants())
        {
            switch (name)
            {
                case "coord":
                    limitCounter.CountPoint();
                    points.Add(KmlCoordinates.ReadSpaced(xml));
                    break;
                case "when":
                    limitCounter.CheckPoints(times.Count + 1);
                    times.Add(xml.Time() ?? double.NaN);
                    break;
                case "simplearraydata":
                    // KML gives speed no unit, and programs differ, so it is worked out from the positions instead.
                    var channel = SensorElements.ChannelOf(xml.Attribute("name")?.ToLowerInvariant() ?? "");
                    sensor = channel is null or Channel.Speed ? null : sensors[channel.Value] = [];
                    break;
                case "value" when sensor is not null:
                    limitCounter.CheckPoints(sensor.Count + 1);
                    sensor.Add(xml.Number() ?? double.NaN);
                    break;
            }
        }

        var positions = points.Build();
        samples.StartSegment();
        for (var i = 0; i < positions.Count; i++)
        {
            var sample = positions[i] with { Time = i < times.Count ? times[i] : null };
            foreach (var (channel, values) in sensors)
            {
                SensorElements.Set(ref sample, channel, i < values.Count ? values[i] : double.NaN);
            }

            samples.Add(sample);
        }
    }
}
