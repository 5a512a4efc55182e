namespace RouteViewer.Web.Shared;

internal readonly record struct AxisTick(double Value, string Label);

/// <summary>Picks round values along an axis.</summary>
internal static class Ticks
{
    private static readonly double[] ClockSteps =
    [
        1,
        2,
        5,
        10,
        15,
        30,
        60,
        120,
        300,
        600,
        900,
        1200,
        1800,
        3600,
        7200,
        10_800,
        21_600,
        43_200,
        86_400,
    ];

    /// <summary>The smallest of 1, 2, 2.5 or 5 times a power of ten that divides the span into at most so many parts.</summary>
    public static double Step(double span, int most)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(span / most)));
        return power * Array.Find<double>([1, 2, power >= 10 ? 2.5 : 5, 5, 10], factor => span / (factor * power) <= most + 1e-9);
    }

    /// <summary>The same for seconds, in steps that a clock has.</summary>
    public static double ClockStep(double span, int most) =>
        Array.Find(ClockSteps, step => span / step <= most) is > 0 and var found ? found : Step(span / 86_400, most) * 86_400;

    public static IEnumerable<double> Between(double low, double high, double step)
    {
        var first = Math.Ceiling((low / step) - 1e-9);
        return Enumerable.Range(0, Math.Max(0, (int)(Math.Floor((high / step) + 1e-9) - first) + 1)).Select(i => (first + i) * step);
    }

    public static string Label(double value, double step) =>
        Text.Number(value, Math.Clamp((int)Math.Ceiling(-Math.Log10(step) - 1e-9), 0, 6));
}
