using System.Globalization;
using System.Security;
using System.Text;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Upload;

/// <summary>A made-up hilly loop for people who have no file at hand: a simulated rider on an invented road.</summary>
internal static class SampleRide
{
    private const double RoadMeters = 46_000;
    private const double MassKilograms = 82;
    private const double DragSquareMeters = 0.36;
    private const double RollingResistance = 0.005;
    private const double BrakingMetersPerSecond = 17;

    private static readonly DateTimeOffset Start = new(2025, 6, 14, 7, 12, 0, TimeSpan.Zero);
    private static readonly Position Centre = new(47.86, 8.03);

    /// <summary>Heights at shares of the way round; the road eases from one to the next.</summary>
    private static readonly (double Share, double Meters)[] Hills =
    [
        (0, 640),
        (0.07, 668),
        (0.11, 652),
        (0.25, 1015),
        (0.29, 985),
        (0.39, 745),
        (0.46, 772),
        (0.5, 738),
        (0.67, 1190),
        (0.72, 1120),
        (0.75, 1168),
        (0.9, 700),
        (0.94, 722),
        (1, 640),
    ];

    private static readonly Position[] Road = MakeRoad();

    /// <summary>Its title, tag and waypoints are in the current language.</summary>
    public static IncomingFile File(int secondsPerPoint = 1) =>
        IncomingFile.Of("sample-ride.gpx", Encoding.UTF8.GetBytes(WriteHead() + WriteTrack(secondsPerPoint)));

    private static string WriteHead()
    {
        var title = SecurityElement.Escape(Tr("Sample ride: two passes before lunch"));
        var description = SecurityElement.Escape(Tr("A made-up ride to look around in. It follows no real road."));
        var tag = SecurityElement.Escape(Tr("sample", "tag of the sample ride"));
        var gpx = new StringBuilder(
            $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <gpx version="1.1" creator="RouteViewer" xmlns="http://www.topografix.com/GPX/1/1"
                xmlns:tpx="http://www.garmin.com/xmlschemas/TrackPointExtension/v1">
            <metadata><name>{title}</name>
                <desc>{description}</desc><keywords>{tag}</keywords></metadata>

            """
        );
        foreach (
            var (share, name, symbol) in new[]
            {
                (0.25, Tr("First pass"), "Summit"),
                (0.46, Tr("Village fountain"), "Drinking Water"),
                (0.67, Tr("Second pass"), "Summit"),
                (0.75, Tr("Café with a view"), "Cafe"),
            }
        )
        {
            var (at, text) = (PositionAt(share * RoadMeters), SecurityElement.Escape(name));
            gpx.AppendLine(
                CultureInfo.InvariantCulture,
                $"""<wpt lat="{at.Latitude:F6}" lon="{at.Longitude:F6}"><name>{text}</name><sym>{symbol}</sym></wpt>"""
            );
        }

        return gpx.ToString();
    }

    private static string WriteTrack(int secondsPerPoint)
    {
        var gpx = new StringBuilder().AppendLine("<trk><type>cycling</type><trkseg>");
        foreach (var s in Ride().Where((_, second) => second % secondsPerPoint == 0))
        {
            gpx.Append(CultureInfo.InvariantCulture, $"""<trkpt lat="{s.Position?.Latitude:F7}" lon="{s.Position?.Longitude:F7}">""")
                .Append(CultureInfo.InvariantCulture, $"<ele>{s.Elevation:F1}</ele><time>{Start.AddSeconds(s.Time ?? 0):s}Z</time>")
                .Append(
                    CultureInfo.InvariantCulture,
                    $"<extensions><power>{s.Power:F0}</power><tpx:TrackPointExtension><tpx:atemp>{s.Temperature:F0}</tpx:atemp>"
                )
                .AppendLine(
                    CultureInfo.InvariantCulture,
                    $"<tpx:hr>{s.HeartRate:F0}</tpx:hr><tpx:cad>{s.Cadence:F0}</tpx:cad></tpx:TrackPointExtension></extensions></trkpt>"
                );
        }

        return gpx.AppendLine("</trkseg></trk></gpx>").ToString();
    }

    /// <summary>One sample a second, with times counted from the start: harder uphill, coasting down, and a stop at the café.</summary>
    private static IEnumerable<Sample> Ride()
    {
        var random = new Random(1);
        double meters = 0,
            speed = 3,
            heartRate = 92,
            mood = 0;
        for (var second = 0; meters < RoadMeters; second++)
        {
            var slope = (HeightAt(meters + 10) - HeightAt(meters)) / 10;
            mood = (mood * 0.95) + ((random.NextDouble() - 0.5) * 22);
            var watts = slope < -0.035 ? 0 : Math.Max(0, Math.Min(178 + (slope * 1400), 262) + mood);
            var force = (watts / speed) - (MassKilograms * 9.81 * (slope + RollingResistance)) - (0.56 * DragSquareMeters * speed * speed);
            speed = Math.Clamp(speed + (force / MassKilograms), 2, BrakingMetersPerSecond - (3 * Math.Abs(Math.Sin(meters / 260))));
            heartRate += (104 + (watts * 0.235) + (second / 1500.0) - heartRate) / 35;
            double rest = meters > 0.75 * RoadMeters ? 1140 : 0;
            yield return new Sample
            {
                Time = second + rest,
                Position = PositionAt(meters),
                Elevation = HeightAt(meters),
                HeartRate = heartRate,
                Power = watts,
                Cadence = watts > 0 ? 89 - (slope * 170) + (mood / 7) : 0,
                Temperature = 17 + ((second + rest) / 1100) - ((HeightAt(meters) - 640) / 150),
            };
            meters += speed;
        }
    }

    private static double HeightAt(double meters)
    {
        var share = Math.Clamp(meters / RoadMeters, 0, 1);
        var next = Math.Max(1, Array.FindIndex(Hills, hill => hill.Share >= share));
        var along = (share - Hills[next - 1].Share) / (Hills[next].Share - Hills[next - 1].Share);
        var eased = (along + (along * along * (3 - (2 * along)))) / 2;
        return double.Lerp(Hills[next - 1].Meters, Hills[next].Meters, eased)
            + (3 * Math.Sin(share * 46 * Math.PI))
            + (1.2 * Math.Sin(share * 122 * Math.PI));
    }

    private static Position PositionAt(double meters)
    {
        var place = Math.Min(meters / RoadMeters * (Road.Length - 1), Road.Length - 1.001);
        var (from, to) = (Road[(int)place], Road[(int)place + 1]);
        return new Position(double.Lerp(from.Latitude, to.Latitude, place % 1), double.Lerp(from.Longitude, to.Longitude, place % 1));
    }

    /// <summary>A wandering loop with hairpins below each pass, as evenly spaced points scaled to the road's length.</summary>
    private static Position[] MakeRoad()
    {
        const int Steps = 40_000,
            Spacing = 5;
        var curve = Enumerable
            .Range(0, Steps + 1)
            .Select(step =>
            {
                var (share, turn) = ((double)step / Steps, Math.Tau * step / Steps);
                var hairpins = Math.Exp(-Math.Pow((share - 0.21) / 0.022, 2)) + Math.Exp(-Math.Pow((share - 0.63) / 0.022, 2));
                var radius =
                    1
                    + (0.2 * Math.Sin((2 * turn) + 1))
                    + (0.16 * Math.Sin((3 * turn) + 4))
                    + (0.07 * Math.Sin(7 * turn))
                    + (0.03 * Math.Sin((17 * turn) + 2))
                    + (0.01 * Math.Sin(43 * turn))
                    + (0.06 * hairpins * Math.Sin(70 * turn));
                return new System.Numerics.Complex(-1.9 * radius * Math.Cos(turn), radius * Math.Sin(turn));
            })
            .ToArray();
        var scale = RoadMeters / curve.Zip(curve.Skip(1), (a, b) => (b - a).Magnitude).Sum();

        List<Position> road = [];
        double travelled = 0;
        foreach (var (from, to) in curve.Zip(curve.Skip(1)))
        {
            var length = (to - from).Magnitude * scale;
            while (road.Count * Spacing <= travelled + length)
            {
                var point = (from + ((to - from) * (((road.Count * Spacing) - travelled) / length))) * scale;
                road.Add(new Position(Centre.Latitude + (point.Imaginary / 111_190), Centre.Longitude + (point.Real / 74_830)));
            }

            travelled += length;
        }

        return [.. road];
    }
}
