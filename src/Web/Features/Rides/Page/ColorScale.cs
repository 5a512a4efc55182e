using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>A way to colour the route by one of its columns.</summary>
/// <param name="Column">The column's name in the samples of the API.</param>
/// <param name="Steps">The steps in ascending order. A value takes the last step that it reaches, or the first.</param>
internal sealed record ColorScale(string Key, string Label, string Column, string Unit, IReadOnlyList<ColorScale.Step> Steps)
{
    private static readonly string[] CoolToHot = ["#3b82d6", "#1fa99a", "#8cc63f", "#f5c528", "#f2872b", "#d92d3a"];

    public static ColorScale Grade =>
        new(
            "grade",
            Tr("Grade"),
            "gradePercent",
            "%",
            [
                new(-1000, "#7fb5e6", "< −3"),
                new(-3, "#8fd0a8", Tr("flat")),
                new(3, "#f5d142", "3"),
                new(6, "#f59a3c", "6"),
                new(9, "#e5483d", "9"),
                new(13, "#93204f", "13+"),
            ]
        );

    /// <summary>The scale as a choice of how to colour the line.</summary>
    public string Choice() =>
        Key switch
        {
            "grade" => Tr("By grade"),
            "height" => Tr("By height"),
            "heart-rate" => Tr("By heart-rate zone"),
            "power" => Tr("By power"),
            _ => Label == Tr("Pace") ? Tr("By pace") : Tr("By speed"),
        };

    /// <summary>The scales that this ride has the values for.</summary>
    public static IEnumerable<ColorScale> For(Profile profile, Units units, int maxHeartRate)
    {
        var sport = profile.Activity.Sport;
        ColorScale?[] scales =
        [
            profile.Grade.HasValues ? Grade : null,
            Spread("height", Tr("Height"), "elevationMeters", profile.Samples.Elevation, units.HeightMeters, units.Height),
            Spread(
                "speed",
                Units.ShowsPace(sport) ? Tr("Pace") : Tr("Speed"),
                "speedMetersPerSecond",
                profile.Speed,
                units.DistanceMeters / 3600,
                speed => units.Tempo(speed, sport) ?? default
            ),
            HeartRateZone.In(profile, maxHeartRate) is { Count: > 0 } zones
                ? new(
                    "heart-rate",
                    Tr("Heart-rate zone"),
                    "heartRate",
                    "",
                    [
                        new(0, "#9aa3ad", Tr("rest", "below the heart-rate zones")),
                        .. zones.Select(zone => new Step(zone.FromBeatsPerMinute, OfZone(zone.Number), $"Z{zone.Number}")),
                    ]
                )
                : null,
            Spread("power", Tr("Power"), "powerWatts", profile.Samples.Power, 1, watts => new Amount(Text.Number(watts), "W")),
        ];
        return scales.OfType<ColorScale>();
    }

    public static string OfZone(int number) => CoolToHot[number == 1 ? 0 : number];

    public int StepOf(double value) => Math.Max(0, Steps.Count(step => step.From <= value) - 1);

    /// <summary>Even steps over the middle nine tenths of the values, so that one sprint does not turn the rest of a ride blue.</summary>
    /// <param name="unitSize">Steps begin at whole multiples of this.</param>
    private static ColorScale? Spread(string key, string label, string name, Column column, double unitSize, Func<double, Amount> format)
    {
        var stride = Math.Max(1, column.Values.Length / 2000);
        var values = Enumerable.Range(0, column.Values.Length / stride).Select(i => column[i * stride]).Where(double.IsFinite).ToList();
        values.Sort();
        if (values.Count == 0)
        {
            return null;
        }

        var (low, high) = (values[values.Count / 20] / unitSize, values[values.Count * 19 / 20] / unitSize);
        var width = Math.Max((high - low) / CoolToHot.Length, 0.5);
        var power = Math.Pow(10, Math.Floor(Math.Log10(width)));
        var grain = Math.Max(0.5, power >= 10 ? power / 2 : power);
        (low, width) = (Math.Round(low / grain) * grain, Math.Round(width / grain) * grain);
        Amount At(int step) => format((low + (step * width)) * unitSize);
        string Number(int step) =>
            At(step).Number is { } number && number.EndsWith(Language.Current.Catalog.DecimalSign + "0", StringComparison.Ordinal)
                ? number[..^2]
                : At(step).Number ?? "";
        return new ColorScale(
            key,
            label,
            name,
            At(CoolToHot.Length).Unit ?? "",
            [.. CoolToHot.Select((color, i) => new Step((low + (i * width)) * unitSize, color, i == 0 ? "" : Number(i)))]
        );
    }

    internal sealed record Step(double From, string Color, string Label);
}
