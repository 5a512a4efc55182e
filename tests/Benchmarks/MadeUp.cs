using RouteViewer.Core.Analysis;
using RouteViewer.Core.Writing;

namespace RouteViewer.Benchmarks;

/// <summary>Rides with a receiver's noise and every sensor, since smooth ones would compress and simplify too well.</summary>
internal static class MadeUp
{
    public static Profile Ride(int points, int day = 0)
    {
        var random = new Random(day);
        double Noise(double size) => (random.NextDouble() - 0.5) * size;
        var ride = TestRide.From(start: TestRide.Start.AddDays(-day));
        for (var (i, bearing) = (1, 0.0); i < points; i++, bearing += Noise(16))
        {
            var slope = (0.05 * Math.Sin(i / 300.0)) + (0.02 * Math.Sin(i / 37.0));
            var speed = 7.5 - (50 * slope) + Noise(0.6);
            ride.Go(bearing, speed, speed, climb: slope * 7);
        }

        return Profile.Of(
            ride.With(
                    (sample, i) =>
                        sample with
                        {
                            Position = new Core.Geo.Position(
                                Math.Round(sample.Position!.Value.Latitude, 7),
                                Math.Round(sample.Position.Value.Longitude, 7)
                            ),
                            Elevation = Math.Round(sample.Elevation!.Value + Noise(0.4), 1),
                            HeartRate = Math.Round(140 + (25 * Math.Sin(i / 300.0)) + Noise(3)),
                            Cadence = Math.Round(85 + Noise(14)),
                            Power = Math.Round(200 + (80 * Math.Sin(i / 300.0)) + Noise(120)),
                            Temperature = 18 + (i / 2000 % 4),
                        }
                )
                .ToActivity()
        );
    }

    public static TestFile File(int points, ExportFormat format, int day = 0)
    {
        var bytes = new MemoryStream();
        format.Write(new Export(Ride(points, day)), bytes);
        return new TestFile($"made-up.{format.Extension}", bytes.ToArray());
    }

    /// <summary>Writes a TCX history of about a megabyte for each activity, and gives its path.</summary>
    public static string History(string folder, int activities)
    {
        var points = (int)(1000 * 1e6 / File(1000, ExportFormat.Tcx).Bytes.Length);
        var path = Path.Combine(folder, "history.tcx");
        using var file = System.IO.File.Create(path);
        ExportFormat.Tcx.Write(new Export(Enumerable.Range(0, activities).Select(day => Ride(points, day)), "History"), file);
        return path;
    }
}
