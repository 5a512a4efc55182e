using CsCheck;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Editing;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Core.Tests.Analysis;
using static RouteViewer.Core.Tests.Analysis.MadeUp;

namespace RouteViewer.Core.Tests.Editing;

public class EditProperties
{
    private const int Cases = 150;

    private static readonly Gen<Activity> AnyRide = Gen.Select(
        Gen.Select(Gen.Double[0, 360], Gen.Int[5, 100], Gen.Double[-0.1, 0.1], Gen.Int[0, 4]).Array[1, 6],
        Gen.Bool,
        Gen.Bool,
        Make
    );

    /// <summary>A ride, and a point that is at least two from either end.</summary>
    private static readonly Gen<(Activity Ride, int At)> AnyPoint = AnyRide.SelectMany(ride =>
        Gen.Int[2, ride.PointCount - 3].Select(at => (ride, at))
    );

    [Fact]
    public void Reversing_twice_gives_the_ride_back() =>
        Seeded.Check(AnyRide, Cases, ride => Same(ride, Reversing.Reverse(Reversing.Reverse(ride))));

    [Fact]
    public void Reversing_keeps_distance_and_time_and_swaps_the_ends() => Seeded.Check(AnyRide, Cases, ride =>
        {
            var back = Reversing.Reverse(ride);
            Near(ride.Totals().DistanceMeters!.Value, back.Totals().DistanceMeters);
            Assert.Equal((ride.Totals().StartTime, ride.Totals().EndTime), (back.Totals().StartTime, back.Totals().EndTime));
            Assert.Equal(ride.MeasuredSamples().Positions.Reverse(), back.MeasuredSamples().Positions);
            Assert.Equal(ride.LapMeters().Reverse(), back.LapMeters());
        });

    [Fact]
    public void Shifting_there_and_back_gives_the_ride_back() =>
        Seeded.Check(
            Gen.Select(
                AnyRide.Where(ride => ride.Kind == ActivityKind.Recorded),
                Gen.Double[-1e9, 1e9].Where(seconds => Math.Abs(seconds) > 0.01)
            ),
            Cases,
            input => Same(input.Item1, Retiming.Shift(Retiming.Shift(input.Item1, input.Item2), -input.Item2))
        );

    [Fact]
    public void Splitting_then_merging_gives_the_ride_back() => Seeded.Check(AnyPoint, Cases, input =>
        {
            var (first, second) = Cutting.Split(input.Ride, input.At);
            Same(input.Ride, Merging.Merge([first, second], new ReadLimits()), laps: input.Ride.MeasuredSamples().SegmentStarts.Count == 1);
        });

    [Fact]
    public void The_parts_of_a_split_add_up() => Seeded.Check(AnyPoint, Cases, input =>
        {
            var (first, second) = Cutting.Split(input.Ride, input.At);
            Func<Totals, double?>[] figures =
            [
                t => t.DistanceMeters,
                t => t.MovingSeconds,
                t => t.WorkKilojoules,
                t => t.ElevationGainMeters - t.ElevationLossMeters,
            ];
            Assert.All(figures, figure =>
                Near(figure(input.Ride.Totals()) ?? 0, (figure(first.Totals()) ?? 0) + (figure(second.Totals()) ?? 0))
            );
        });

    [Fact]
    public void Any_series_of_edits_leaves_times_in_order_and_laps_that_add_up() =>
        Seeded.Check(Gen.Select(AnyRide, Gen.Int), Cases, input =>
        {
            var (ride, random) = (input.Item1, new Random(input.Item2));
            for (var step = 0; step < 6; step++)
            {
                ride = Attempt(ride, random);
                var profile = Profile.Of(ride);
                var times = profile.Samples.Time.Values.ToArray();
                Assert.Equal(times.Order(), times);
                Assert.InRange(profile.Count, 2, int.MaxValue);
                Assert.All(ride.Tracks, track => Assert.NotEqual(0, track.Samples.Count));
                Near(
                    ride.Laps.Count > 0 ? profile.Totals.DistanceMeters!.Value : 0,
                    Stretches.Laps(profile).Sum(lap => lap.Totals.DistanceMeters)
                );

                // The counter was made to agree with the positions, so it must still.
                Near(profile.Samples.With(Channel.Distance, default).Profile().Totals.DistanceMeters!.Value, profile.Totals.DistanceMeters);
            }
        });

    private static Activity Attempt(Activity ride, Random random)
    {
        var (a, b) = (random.Next(ride.PointCount), random.Next(ride.PointCount));
        try
        {
            return random.Next(8) switch
            {
                0 => Cutting.Crop(ride, a, b),
                1 => Cutting.Cut(ride, a, b, bridge: random.Next(2) == 0),
                2 => Cutting.Split(ride, a).Second,
                3 => Laps.Split(ride, a),
                4 => Laps.Join(ride, 1),
                5 => PointEditing.Delete(ride, ride.MeasuredSamples().SegmentStarts[^1] - random.Next(2)),
                6 => PointEditing.Correct(ride, a, new Dictionary<Channel, double?> { [Channel.Latitude] = 47.0001 }),
                _ => Reversing.Reverse(ride),
            };
        }
        catch (EditRefusedException)
        {
            return ride;
        }
    }

    private static Activity Make((double Bearing, int Seconds, double Grade, int Stop)[] legs, bool counted, bool planned)
    {
        var ride = TestRide.From();
        foreach (var (i, (bearing, seconds, grade, stop)) in legs.Index())
        {
            ride = (i > 0 ? stop : -1) switch
            {
                0 => ride.Pause(600),
                1 => ride.Jump(3, climb: 80),
                _ => ride,
            };
            ride.Go(bearing, 8 * seconds, 8, 8 * seconds * grade);
        }

        var along = ride.Profile().Distance;
        ride.With((sample, i) => sample with { Power = i % 7 * 50, Distance = counted ? along[i] : null });
        var activity = planned ? Rides.Plan(ride) : ride.ToActivity();
        return activity with
        {
            Laps =
            [
                new Lap(planned ? null : TestRide.Start) { TimerSeconds = 3, DistanceMeters = 24 },
                new Lap(planned ? null : TestRide.Start.AddSeconds(3)) { TimerSeconds = 9, DistanceMeters = along.Values[^1] - 24 },
            ],
            Waypoints =
            [
                activity.At(1, WaypointKind.CoursePoint, "Turn left") with
                {
                    Type = "Left",
                },
                activity.At(activity.PointCount - 1, WaypointKind.Waypoint, "Café"),
            ],
        };
    }

    private static void Same(Activity expected, Activity actual, bool laps = true)
    {
        var (a, b) = (expected.MeasuredSamples(), actual.MeasuredSamples());
        Assert.Equal(a.Count, b.Count);
        Assert.Equal(a.SegmentStarts, b.SegmentStarts);
        for (var i = 0; i < a.Count; i++)
        {
            Assert.Equal(a[i] with { Distance = null }, b[i] with { Distance = null });
            Assert.Equal(a.Distance[i], b.Distance[i], 1e-6);
        }

        Assert.Equal(expected.Waypoints, actual.Waypoints);
        Assert.Equal(laps ? expected.LapMeters() : [], laps ? actual.LapMeters() : []);
    }
}
