using System.Diagnostics;

namespace RouteViewer.Benchmarks;

/// <summary>Times work and prints figures against their targets.</summary>
internal static class Report
{
    public static bool MissedAny { get; private set; }

    public static void AtMost(string what, double value, double target, string detail = "") =>
        Line(what, value, value <= target, $"at most {target:0.##}", detail);

    public static void AtLeast(string what, double value, double target, string detail = "") =>
        Line(what, value, value >= target, $"at least {target:0.##}", detail);

    public static async Task<double> Milliseconds(Func<Task> work)
    {
        var start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;

    private static void Line(string what, double value, bool met, string target, string detail)
    {
        MissedAny |= !met;
        Console.WriteLine($"{(met ? "ok    " : "MISSED")} {what}: {value:0.##} ({target}) {detail}");
    }
}
