using RouteViewer.Core.Model;
using RouteViewer.Core.Places;

namespace RouteViewer.Benchmarks;

/// <summary>What knowing towns and time zones costs. It runs first, while this process has not loaded them.</summary>
internal static class GazetteerBenchmark
{
    /// <summary>Where towns lie thickest: Paris, the Ruhr, Milan, Mexico City and Java.</summary>
    private static readonly (double Latitude, double Longitude)[] Starts =
    [
        (48.85, 2.35),
        (51.45, 7),
        (45.46, 9.19),
        (19.43, -99.13),
        (-6.9, 107.6),
    ];

    public static async Task Run()
    {
        var rides = Starts.Select(start => TestRide.From(start.Latitude, start.Longitude).North(32_000).East(32_000).ToActivity()).ToList();
        var before = Environment.WorkingSet;
        rides.ForEach(Understand);
        Report.AtMost("resident memory, MB", (Environment.WorkingSet - before) / 1e6, 15);

        List<double> times = [];
        foreach (var ride in Enumerable.Repeat(rides, 100).SelectMany(all => all))
        {
            times.Add(await Report.Milliseconds(() => Task.Run(() => Understand(ride))));
        }

        Report.AtMost("name, town and local time of a ride of 8,000 points, ms", Report.Median(times), 1);
    }

    private static void Understand(Activity ride) =>
        _ = (GeneratedName.For(ride), ActivityPlace.TownOf(ride), TimeZones.ToLocal(TestRide.Start, ActivityPlace.TimeZoneOf(ride)));
}
