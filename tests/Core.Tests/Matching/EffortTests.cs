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
            { "N1000 | N944", "N1920 S1920", [118] },
            { Straight, "N1024 | N1976", [125] },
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
            var found = Effort.In(Ride(ride, every), Shape(segment)).Select(effort => effort.Seconds).ToList();

            Assert.True(found.Count == seconds.Length, $"Every {every} s: {string.Join(' ', found)}");
            Assert.All(seconds.Zip(found), pair => Assert.Equal(pair.First, pair.Second, 1.0));
        }
    }

    /// <summary>The legs lie within reach of one another, so each end is also passed on the legs below and above.</summary>
    [Theory]
    [InlineData(300, 12, 4, 40, 1)]
    [InlineData(300, 12, 8, 40, 1)]
    [InlineData(150, 8, 4, 40, 1)]
    [InlineData(300, 12, 4, 0, 5)]
    [InlineData(300, 12, 8, 0, 5)]
    [InlineData(150, 8, 4, 0, 5)]
    public void A_segment_may_begin_and_end_among_hairpins(double leg, double radius, double speed, double clearOfBends, double tolerance)
    {
        var period = leg + (Math.PI * radius);
        var rides = Enumerable.Range(0, 10).Select(first => Zigzag(leg, radius, speed, first, every: 10)).ToList();
        var dense = Zigzag(leg, radius, speed, first: 0, every: 1);
        var scale = dense.Totals.DistanceMeters!.Value / dense.Totals.ElapsedSeconds!.Value / speed;
        for (var along = clearOfBends; along < (clearOfBends > 0 ? leg - clearOfBends : period); along += 9)
        {
            var segment = RouteShape.Between(dense, (period + along) * scale, ((5 * period) + along) * scale)!;
            Assert.All(rides.Append(dense), ride =>
                Assert.Equal(4 * period / speed, Assert.Single(Effort.In(ride, segment)).Seconds, tolerance)
            );
        }
    }

    [Fact]
    public void A_fast_descent_is_followed_round_hairpins_that_its_points_skip()
    {
        var dense = Zigzag(leg: 200, radius: 10, speed: 4, first: 0, every: 1);
        foreach (var from in new[] { 270, 330, 390 })
        {
            var segment = RouteShape.Between(dense, from, from + 920)!;
            Assert.All(Enumerable.Range(0, 10), first =>
                Assert.Equal(920 / 12.0, Assert.Single(Effort.In(Zigzag(200, 10, speed: 12, first, every: 10), segment)).Seconds, 1.0)
            );
        }
    }

    /// <summary>The way home passes the finish more closely than the pass did.</summary>
    [Theory]
    [InlineData("E18 N2072 P600 W18 S2072")]
    [InlineData("N1992 E64 P600 W64 N4@4 S1000")]
    [InlineData("N1992 E40 P600 W40 N4@4 S1000")]
    [InlineData("N1992 E8 P600 W8 N4@4 S1000")]
    public void A_stop_just_beyond_the_finish_is_no_part_of_the_effort(string ride) =>
        Assert.Equal(125, Assert.Single(Effort.In(Ride(ride), Shape(Straight))).Seconds, 1.0);

    /// <summary>The finish lies 40 m after a hairpin, beside the leg below. Each ride gets to within 4 m of it.</summary>
    [Theory]
    [InlineData("E640@1 N20 W36", 600)]
    [InlineData("E640@4 P70 N20 W36", 220)]
    [InlineData("E640@2 N20 W36 E36 S20 W640", 300)]
    [InlineData("E640@4 N20 W36 P600 E36 S20 W640", 150)]
    public void A_pass_that_ends_just_short_of_the_finish_ends_on_its_last_leg(string ride, double seconds) =>
        Assert.Equal(seconds, Assert.Single(Effort.In(Ride(ride), Shape("E100@4 | E540 N20 W40"))).Seconds, 1.0);

    /// <summary>To two seconds, since the part that a ride misses beside a bend is an estimate.</summary>
    [Theory, InlineData(12, 24), InlineData(20, 24), InlineData(12, 40), InlineData(28, 80)]
    public void The_way_home_on_the_leg_below_the_finish_is_no_part_of_the_effort(int legsApart, int afterBend)
    {
        var segment = Shape($"E100@4 | E540 N{legsApart} W{afterBend}");
        foreach (var turn in new[] { afterBend - 12, afterBend - 4, afterBend + 4 })
        {
            var ride = Ride($"E640@4 N{legsApart} W{turn} P600 E{turn} S{legsApart} W640");
            Assert.Equal((540 + legsApart + afterBend) / 4.0, Assert.Single(Effort.In(ride, segment)).Seconds, 2.0);
        }
    }

    [Theory, InlineData(50), InlineData(300)]
    public void A_stop_before_the_finish_counts_for_a_ride_that_then_turns_just_short(int stop) =>
        Assert.Equal(500 + stop, Assert.Single(Effort.In(Ride($"N1974@2 P{stop} N24 S1000"), Shape(Straight))).Seconds, 1.0);

    [Theory, InlineData("N1008 G300 N2000"), InlineData("N1984 G300 N1000")]
    public void A_pause_at_an_end_makes_no_pass_faster_than_it_was_ridden(string ride)
    {
        foreach (var every in new[] { 1, 7, 10 })
        {
            Assert.InRange(Assert.Single(Effort.In(Ride(ride, every), Shape(Straight))).Seconds, 124, 426);
        }
    }

    [Fact]
    public void A_walk_with_more_than_a_minute_between_its_points_is_timed_in_full() =>
        Assert.Equal(800, Assert.Single(Effort.In(Ride("N3000@1.25", every: 65), Shape(Straight))).Seconds, 1.0);

    [Fact]
    public void A_segment_of_a_hundred_laps_is_found_in_a_ride_of_as_many_and_not_in_a_shorter_one()
    {
        const string Track = "N104 E104 S104 W104";

        Assert.Equal(5200, Assert.Single(Effort.In(Ride(Track.Times(100)), Shape(Track.Times(100)))).Seconds, 1.0);
        Assert.Empty(Effort.In(Ride(Track.Times(95)), Shape(Track.Times(100))));
    }

    [Fact]
    public void A_receivers_error_loses_no_pass()
    {
        var laps = Effort.In(Ride($"{Circuit.Times(10)} N400", noise: 12), Shape("N200 | N200 E400 S400 W400 N200"));

        Assert.Equal(10, laps.Count);
        Assert.All(laps, lap => Assert.Equal(200, lap.Seconds, 4.0));
    }
}
