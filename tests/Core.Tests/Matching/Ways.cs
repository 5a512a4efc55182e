using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Matching;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Matching;

internal static class Ways
{
    /// <summary>
    /// Rides legs such as "N1000 E500". "W300@4" sets the speed from there on, "P60" stands for 60 s, "G60" logs nothing for as long,
    /// and "|" throws away all before it.
    /// </summary>
    /// <param name="every">Seconds from one point to the next.</param>
    /// <param name="noise">The receiver's slowly wandering error, in metres.</param>
    public static Profile Ride(string legs, int every = 1, double noise = 0, double longitude = 8)
    {
        var (ride, speed, first) = (TestRide.From(longitude: longitude), 8.0, 0);
        foreach (var leg in legs.Split(' '))
        {
            var numbers = leg[1..].Split('@', StringSplitOptions.RemoveEmptyEntries).Select(text => double.Parse(text, null)).ToList();
            speed = numbers.Count > 1 ? numbers[1] : speed;
            first = leg == "|" ? ride.ToSamples().Count - 1 : first;
            ride = leg[0] switch
            {
                '|' => ride,
                'P' => ride.Stand((int)numbers[0]),
                'G' => ride.Pause((int)numbers[0]),
                var heading => ride.Go("NESW".IndexOf(heading) * 90, numbers[0], speed),
            };
        }

        Position Shaken(Position at, int i) =>
            new(at.Latitude + (noise * Math.Sin(i / 23.0) / 111_000), at.Longitude + (noise * Math.Cos(i / 31.0) / 76_000));
        var samples = ride.With((sample, i) => sample with { Position = Shaken(sample.Position!.Value, i) }).ToSamples();
        var kept = Enumerable.Range(first, samples.Count - first).Where(i => (i - first) % every == 0 || i == samples.Count - 1);
        return Profile.Of(new Activity { Sport = Sports.Ride, Tracks = [new Track(samples.Pick([.. kept]))] });
    }

    /// <summary>Eight legs, east and west in turn, joined by half circles and logged from second <paramref name="first"/> on.</summary>
    public static Profile Zigzag(double leg, double radius, double speed, int first, int every)
    {
        var (period, samples) = (leg + (Math.PI * radius), new SamplesBuilder());
        for (var second = first; second * speed < 8 * period; second += every)
        {
            var (legs, along) = ((int)(second * speed / period), second * speed % period);
            var angle = Math.Max(0, along - leg) / radius;
            var across = Math.Min(along, leg) + (radius * Math.Sin(angle));
            var (east, north) = (legs % 2 == 0 ? across : leg - across, radius * ((2 * legs) + 1 - Math.Cos(angle)));
            var position = new Position(47 + (north / 111_171), 8 + (east / 76_056));
            samples.Add(new Sample { Time = UnixTime.ToSeconds(TestRide.Start) + second, Position = position });
        }

        return Profile.Of(new Activity { Sport = Sports.Ride, Tracks = [new Track(samples.Build())] });
    }

    public static RouteShape Shape(string legs, int every = 1, double noise = 0, double longitude = 8) =>
        RouteShape.Of(Ride(legs, every, noise, longitude).Samples)!;

    public static string Times(this string legs, int count) => string.Join(' ', Enumerable.Repeat(legs, count));
}
