using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>The shortest time, stops included, in which a distance was covered.</summary>
public sealed record BestEffort(string Name, double DistanceMeters, double Seconds, int From, int To)
{
    private const double Mile = 1609.344;

    private static readonly (string Name, double Meters)[] OnFoot =
    [
        ("400 m", 400),
        ("1 km", 1000),
        ("1 mile", Mile),
        ("5 km", 5000),
        ("10 km", 10_000),
        ("10 miles", 10 * Mile),
        ("Half marathon", 21_097.5),
        ("Marathon", 42_195),
        ("50 km", 50_000),
        ("100 km", 100_000),
    ];

    private static readonly (string Name, double Meters)[] InWater =
    [
        ("100 m", 100),
        ("200 m", 200),
        ("400 m", 400),
        ("800 m", 800),
        ("1500 m", 1500),
        ("3800 m", 3800),
        ("5 km", 5000),
        ("10 km", 10_000),
    ];

    private static readonly (string Name, double Meters)[] OnWheels =
    [
        ("1 km", 1000),
        ("5 km", 5000),
        ("10 km", 10_000),
        ("10 miles", 10 * Mile),
        ("20 km", 20_000),
        ("40 km", 40_000),
        ("50 miles", 50 * Mile),
        ("100 km", 100_000),
        ("100 miles", 100 * Mile),
        ("200 km", 200_000),
    ];

    /// <summary>One for each of the sport's usual distances that the ride is long enough for, shortest first. None for a plan.</summary>
    public static IReadOnlyList<BestEffort> In(Profile p)
    {
        var sport = p.Activity.Sport;
        var distance = OwnDistance(p);
        var efforts = new List<BestEffort>();
        foreach (
            var (name, meters) in Sports.IsOnFoot(sport) ? OnFoot
            : sport == Sports.Swim ? InWater
            : OnWheels
        )
        {
            if (BestWindow.Least(distance, p.Elapsed.Values, meters) is { Growth: > 0 } best)
            {
                efforts.Add(new BestEffort(name, meters, best.Growth, Series.Nearest(best.From), Series.Nearest(best.To)));
            }
        }

        return efforts;
    }

    /// <summary>A running total of the distance, without what was travelled in a vehicle.</summary>
    private static ReadOnlySpan<double> OwnDistance(Profile p)
    {
        if (p.InVehicle.Count == 0)
        {
            return p.SoundDistance.Values;
        }

        var own = new double[p.Count];
        var journeys = new Queue<(int From, int To)>(p.InVehicle);
        for (var i = 1; i < own.Length; i++)
        {
            while (journeys.Count > 0 && journeys.Peek().To < i)
            {
                journeys.Dequeue();
            }

            var isCarried = journeys.Count > 0 && journeys.Peek().From < i;
            own[i] = own[i - 1] + (isCarried ? 0 : p.SoundDistance[i] - p.SoundDistance[i - 1]);
        }

        return own;
    }
}
