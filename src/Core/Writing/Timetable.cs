using RouteViewer.Core.Analysis;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Writing;

/// <summary>A time for every sample and waypoint of a ride, which TCX demands. Those that the ride lacks are filled in.</summary>
internal sealed class Timetable
{
    /// <summary>Bounds the search for each waypoint's nearest sample to a fraction of a second in all. Past it, samples are skipped evenly.</summary>
    private const long MaxComparisons = 20_000_000;

    /// <summary>A plan has no date. This one is plainly not real, and late enough for any device to accept.</summary>
    private static readonly double PlanStart = UnixTime.ToSeconds(new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero));

    private readonly Profile ride;
    private readonly double[] times;

    public Timetable(Profile ride)
    {
        this.ride = ride;
        var own = ride.Samples.Time;
        var isComplete = own.HasValues && !own.Values.Contains(double.NaN);
        var speed = EasyMetersPerSecond(ride.Activity.Sport);
        times = new double[ride.Count];
        for (var i = 0; i < times.Length; i++)
        {
            var previous = i > 0 ? times[i - 1] : double.MinValue;
            times[i] = isComplete ? own[i]
                : ride.Clock is { } clock ? own.At(i) ?? Math.Max(previous, clock.Start + ride.Elapsed[i])
                : Math.Max(previous + 1, PlanStart + Math.Round((ride.Distance.At(i) ?? 0) / speed));
        }
    }

    public double Start => times.Length > 0 ? times[0] : PlanStart;

    public double this[int index] => times[index];

    /// <summary>A bike computer announces a course point when the course reaches its time.</summary>
    public double At(Waypoint waypoint)
    {
        var own = waypoint.Time is { } time ? UnixTime.ToSeconds(time) : (double?)null;
        if (times.Length == 0 || (waypoint.Kind == WaypointKind.CoursePoint && own >= times[0] && own <= times[^1]))
        {
            return own ?? Start;
        }

        var stride = (int)(1 + ((long)times.Length * ride.Activity.Waypoints.Count / MaxComparisons));
        var (nearest, least) = (0, double.MaxValue);
        for (var i = 0; i < times.Length; i += stride)
        {
            var meters = Rows.Meters(ride.Samples.Latitude[i], ride.Samples.Longitude[i], waypoint.Position.Latitude, waypoint.Position.Longitude);
            (nearest, least) = meters < least ? (i, meters) : (nearest, least);
        }

        return times[nearest];
    }

    /// <summary>20 km/h on wheels, 10 running and 4.5 walking: the pace of a device's virtual partner.</summary>
    private static double EasyMetersPerSecond(string sport) => (sport == Sports.Run ? 10 : Sports.IsOnFoot(sport) ? 4.5 : 20) / 3.6;
}
