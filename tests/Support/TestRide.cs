using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Support;

/// <summary>Makes up a ride leg by leg, one sample a second, with distances worked out apart from the code under test.</summary>
public sealed class TestRide
{
    public static readonly DateTimeOffset Start = new(2024, 6, 1, 8, 0, 0, TimeSpan.Zero);

    private const double EquatorMeters = 6_378_137;
    private const double EccentricitySquared = 0.00669437999014;

    private readonly List<Sample> rows = [];
    private readonly List<int> segmentStarts = [];

    private TestRide(Sample first) => rows.Add(first);

    public static TestRide From(double latitude = 47, double longitude = 8, double elevation = 400, DateTimeOffset? start = null) =>
        new(
            new Sample
            {
                Time = UnixTime.ToSeconds(start ?? Start),
                Position = new Position(latitude, longitude),
                Elevation = elevation,
            }
        );

    public TestRide North(double meters, double speed = 8, double climb = 0) => Go(0, meters, speed, climb);

    public TestRide East(double meters, double speed = 8, double climb = 0) => Go(90, meters, speed, climb);

    public TestRide South(double meters, double speed = 8, double climb = 0) => Go(180, meters, speed, climb);

    public TestRide West(double meters, double speed = 8, double climb = 0) => Go(270, meters, speed, climb);

    public TestRide Go(double bearing, double meters, double speed = 8, double climb = 0)
    {
        var steps = Math.Max(1, (int)Math.Round(meters / speed));
        for (var i = 0; i < steps; i++)
        {
            Step(bearing, meters / steps, 1, climb / steps);
        }

        return this;
    }

    /// <summary>Stands still with the recorder running.</summary>
    public TestRide Stand(int seconds)
    {
        for (var i = 0; i < seconds; i++)
        {
            Step(0, 0, 1, 0);
        }

        return this;
    }

    /// <summary>Stands still with the recorder paused.</summary>
    public TestRide Pause(int seconds) => Step(0, 0, seconds, 0);

    /// <summary>Starts a new segment further north.</summary>
    public TestRide Jump(double kilometers, int seconds = 3600, double climb = 0)
    {
        segmentStarts.Add(rows.Count);
        return Step(0, kilometers * 1000, seconds, climb);
    }

    /// <summary>Changes every sample so far, given its index.</summary>
    public TestRide With(Func<Sample, int, Sample> change)
    {
        for (var i = 0; i < rows.Count; i++)
        {
            rows[i] = change(rows[i], i);
        }

        return this;
    }

    public Samples ToSamples()
    {
        var builder = new SamplesBuilder();
        rows.ForEach(row => builder.Add(row));
        return builder.Build().WithSegmentStarts(segmentStarts);
    }

    public Activity ToActivity(string name = "Test ride", string sport = Sports.Ride) =>
        new()
        {
            Name = name,
            Sport = sport,
            Tracks = [new Track(ToSamples())],
        };

    private TestRide Step(double bearing, double meters, double seconds, double climb)
    {
        var last = rows[^1];
        var (latitude, longitude) = last.Position!.Value;
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(latitude));
        var w = 1 - (EccentricitySquared * sin * sin);
        var (east, north) = Math.SinCos(double.DegreesToRadians(bearing));
        latitude += double.RadiansToDegrees(meters * north * Math.Pow(w, 1.5) / (EquatorMeters * (1 - EccentricitySquared)));
        longitude += double.RadiansToDegrees(meters * east * Math.Sqrt(w) / (EquatorMeters * cos));
        rows.Add(
            last with
            {
                Time = last.Time + seconds,
                Position = new Position(latitude, Math.IEEERemainder(longitude, 360)),
                Elevation = last.Elevation + climb,
            }
        );
        return this;
    }
}
