using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>What all the charts of a page run along: metres or seconds from the start.</summary>
internal sealed record ChartAxis(string Key, Column Values, IReadOnlyList<AxisTick> Ticks)
{
    public const string Distance = "distance";
    public const string Time = "time";

    /// <summary>The most labels on the axis. A phone shows every second one.</summary>
    private const int MostTicks = 10;

    public double End => Values.Values[^1];

    public static bool Covers(Column running) => running.HasValues && running.Values[^1] >= 1;

    /// <summary>
    /// The wanted axis if the ride has it. Otherwise distance out of doors and time indoors; null where there is neither.
    /// </summary>
    public static ChartAxis? For(Profile profile, Units units, string? wanted)
    {
        var prefersTime = wanted == Time || (wanted != Distance && !profile.Samples.Latitude.HasValues);
        return Covers(profile.Elapsed) && (prefersTime || !Covers(profile.Distance)) ? OverTime(profile.Elapsed)
            : Covers(profile.Distance) ? OverDistance(profile.Distance, units)
            : null;
    }

    public static ChartAxis OverDistance(Column meters, Units units)
    {
        var (size, unit) =
            meters.Values[^1] < units.DistanceMeters ? (units.HeightMeters, units.HeightUnit) : (units.DistanceMeters, units.DistanceUnit);
        var step = Shared.Ticks.Step(meters.Values[^1] / size, MostTicks);
        return new(
            Distance,
            meters,
            [
                .. Shared
                    .Ticks.Between(0, meters.Values[^1] / size, step)
                    .Select(at => new AxisTick(at * size, $"{Shared.Ticks.Label(at, step)} {unit}")),
            ]
        );
    }

    private static ChartAxis OverTime(Column seconds)
    {
        var end = seconds.Values[^1];
        var step = Shared.Ticks.ClockStep(end, MostTicks);
        string Label(double at) =>
            step < 60 ? Text.Duration(at)
            : end < 5400 ? Tr($"{at / 60:minutes} min")
            : step < 3600 ? Tr($"{Text.Duration(at / 60):hours} h")
            : Tr($"{at / 3600:hours} h");
        return new(Time, seconds, [.. Shared.Ticks.Between(0, end, step).Select(at => new AxisTick(at, Label(at)))]);
    }
}
