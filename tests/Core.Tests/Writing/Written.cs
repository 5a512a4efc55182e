using System.Text;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Writing;

namespace RouteViewer.Core.Tests.Writing;

internal static class Written
{
    /// <summary>Two segments of 800 m and 400 m, with every sensor, two laps and a waypoint 400 m from the start.</summary>
    public static Activity Ride { get; } =
        TestRide
            .From()
            .North(800, climb: 20)
            .Jump(kilometers: 1, seconds: 600)
            .East(400)
            .With((sample, i) => sample with { HeartRate = 100 + (i % 50), Cadence = 85, Power = 200 + i, Temperature = -2.5, Speed = 8 })
            .ToActivity("Lake <loop> & café, the long way") with
        {
            Description = "Windy\n<b>&</b> wet",
            Author = "Ann",
            Tags = ["lake", "hills"],
            Laps = [new Lap(TestRide.Start) { Calories = 12 }, new Lap(TestRide.Start.AddSeconds(60))],
            Waypoints =
            [
                new Waypoint(new Position(47.0036, 8.0001))
                {
                    Name = "Village fountain",
                    Description = "Cold",
                    Symbol = "Drinking Water",
                    ElevationMeters = 410,
                },
            ],
        };

    public static Export Export(Activity activity) => new(Profile.Of(activity));

    public static byte[] Bytes(Export export, string format)
    {
        using var file = new MemoryStream();
        ExportFormat.Named(format)!.Write(export, file);
        Assert.True(file.CanWrite);
        return file.ToArray();
    }

    public static string Text(Activity activity, string format) => Encoding.UTF8.GetString(Bytes(Export(activity), format));

    /// <summary>Compares to the precision of the formats, which hold whole beats, turns and watts.</summary>
    public static void AssertSameSamples(Samples expected, Samples actual)
    {
        (Channel Channel, double Tolerance)[] channels =
        [
            (Channel.Latitude, 1e-8),
            (Channel.Longitude, 1e-8),
            (Channel.Time, 0.001),
            (Channel.Elevation, 0.001),
            (Channel.Speed, 0.001),
            (Channel.Temperature, 0.001),
            (Channel.HeartRate, 0.5),
            (Channel.Cadence, 0.5),
            (Channel.Power, 0.5),
        ];
        Assert.Equal(expected.Count, actual.Count);
        foreach (var (channel, tolerance) in channels)
        {
            // TCX demands a time, so one may have been filled in.
            var (before, after) = (expected[channel], actual[channel]);
            Assert.Empty(
                Enumerable
                    .Range(0, expected.Count)
                    .Where(i => before.Has(i) ? !(Math.Abs(before[i] - after[i]) <= tolerance) : after.Has(i) && channel != Channel.Time)
                    .Select(i => $"{channel} of sample {i} was {before[i]} and is {after[i]}")
                    .Take(3)
            );
        }
    }
}
