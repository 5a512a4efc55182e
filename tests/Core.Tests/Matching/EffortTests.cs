using RouteViewer.Core.Matching;
using static RouteViewer.Core.Tests.Matching.Ways;

namespace RouteViewer.Core.Tests.Matching;

/// <summary>Each case is logged every second and every ten, and must be timed to a second.</summary>
public class EffortTests
{
    private const string Straight = "N1000 | N1000";
    private const string Circuit = "N400 E400 S400 W400";
    private const string Hairpins = "E304 N24 W304 N24 E304 N24 W304 N24";

    public static TheoryData<string, string, double[]> Cases =>
        new()
        {
            { Straight, "N3000", [125] },
            { Straight, "N35@7 | N2800", [1000 / 7.0] },
            { Straight, "N1000 | N1000", [125] },
            { Straight, "N1496 P300 N1504", [425] },
            { Straight, "N976 P300 N2024", [125] },
            { Straight, "N3000 S3000 N3000@10", [125, 100] },
            { Straight, "N1000 N1000@2.5 N1000@12.5", [400] },
            { Straight, "N3000 | S3000", [] },
            { Straight, "N1800 S1800", [] },
            { Straight, "N1400 | N1600", [] },
            { Straight, "E48 N3000", [] },
            { Straight, "N1304 W200 N304 E200 N1392", [] },
            { Straight, "N1600 S304 N1704", [] },
            { Straight, "N200 N9000@28", [] },
            { $"N200 | N200 E400 S400 W400 N200", $"{Circuit.Times(3)} N400", [200, 200, 200] },
            { $"N200 | N200 E400 S400 W400 N200", "E400 N400 W400 S400".Times(3), [] },
            { "N1000 | N600 S600", "N1600 S1600", [150] },
            { "N1000 | N600 S600", "N1304 S1304", [] },
            { $"N400 | N200 {Hairpins} N200", $"N600 {Hairpins} N600", [214] },
            { $"N400 | N200 {Hairpins} N200", "N1296", [] },
            { $"N400 | N200 {Hairpins} N200", "N600 E304 N24 W304 N672", [] },
        };

    [Theory, MemberData(nameof(Cases))]
    public void Only_passes_that_keep_to_the_way_count_and_the_logging_rate_does_not_decide_their_time(
        string segment,
        string ride,
        double[] seconds
    )
    {
        foreach (var every in new[] { 1, 10 })
        {
            var found = Effort.In(Ride(ride, every), Shape(segment)).Select(effort => effort.Totals.ElapsedSeconds!.Value).ToList();

            Assert.True(found.Count == seconds.Length, $"Every {every} s: {string.Join(' ', found)}");
            Assert.All(seconds.Zip(found), pair => Assert.Equal(pair.First, pair.Second, 1.0));
        }
    }

    [Fact]
    public void A_receivers_error_loses_no_pass()
    {
        var laps = Effort.In(Ride($"{Circuit.Times(10)} N400", noise: 12), Shape("N200 | N200 E400 S400 W400 N200"));

        Assert.Equal(10, laps.Count);
        Assert.All(laps, lap => Assert.Equal(200, lap.Totals.ElapsedSeconds!.Value, 4.0));
    }
}
