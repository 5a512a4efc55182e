using CsCheck;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using static RouteViewer.Core.Tests.Analysis.MadeUp;

namespace RouteViewer.Core.Tests.Analysis;

public class ProfileProperties
{
    private static readonly Gen<(double Bearing, double Meters, double Speed, double Grade, int Stop)[]> Legs = Gen.Select(
        Gen.Double[0, 360],
        Gen.Double[10, 1500],
        Gen.Double[1, 20],
        Gen.Double[-0.15, 0.15],
        Gen.Int[0, 5]
    ).Array[1, 8];

    [Fact]
    public void Splits_add_up_to_the_totals() => Seeded.Check(Gen.Select(Legs, Gen.Double[50, 2000], Gen.Bool), 200, input =>
        {
            var (legs, length, withDevice) = input;
            var device = new DeviceTotals
            {
                DistanceMeters = 1.05 * legs.Sum(leg => leg.Meters),
                AscentMeters = 321,
                DescentMeters = 123,
            };
            var profile = Ride(legs, gaps: true).Profile(device: withDevice ? device : null);
            var splits = Stretches.Splits(profile, length);
            Func<Totals, double?>[] figures =
            [
                t => t.DistanceMeters,
                t => t.ElapsedSeconds,
                t => t.MovingSeconds,
                t => t.ElevationGainMeters,
                t => t.ElevationLossMeters,
                t => t.WorkKilojoules,
            ];
            Assert.All(figures, figure => Near(figure(profile.Totals) ?? 0, splits.Sum(split => figure(split.Totals)), 1e-6));
            Assert.All(splits.SkipLast(1), split => Near(length, split.Totals.DistanceMeters, 1e-6));
        });

    [Fact]
    public void Ascent_minus_descent_is_the_net_rise() => Seeded.Check(Legs, 200, legs =>
        {
            var totals = Ride(legs, gaps: false).Profile().Totals;
            Near(legs.Sum(leg => leg.Meters * leg.Grade), totals.ElevationGainMeters - totals.ElevationLossMeters, 1e-6);
            Assert.InRange(totals.ElevationGainMeters!.Value, 0, legs.Sum(leg => leg.Meters * Math.Max(0, leg.Grade)) + 1e-6);
        });

    [Fact]
    public void Samples_with_any_holes_and_disorder_give_sound_figures() =>
        Seeded.Check(Gen.Select(Gen.Int, Gen.Int[0, 60], Gen.Enum<ActivityKind>()), 3000, input =>
        {
            var (seed, count, kind) = input;
            var activity = Jumble(new Random(seed), count) with { Kind = kind };
            var profile = Profile.Of(activity);
            foreach (var total in new[] { profile.Distance, profile.Elapsed, profile.Moving }.Where(column => column.HasValues))
            {
                var values = total.Values.ToArray();
                Assert.Equal(0, values[0]);
                Assert.All(values.Zip(values.Skip(1)), step => Assert.True(step.Second >= step.First));
            }

            Assert.False(profile.Totals.MovingSeconds > profile.Totals.ElapsedSeconds + 1e-6);
            Assert.Equal(SameRide.Matches(profile, Profile.Of(activity)), SameRide.Matches(Profile.Of(activity), profile));
            object[] results =
            [
                profile.Totals,
                profile.Between(count, -1),
                profile.BetweenMeters(3, 3),
                .. Climb.In(profile),
                .. BestEffort.In(profile),
                .. BestPower.CurveOf(profile),
                .. HeartRateZone.In(profile, 180),
                .. Stretches.Splits(profile, 50_000),
                .. Stretches.Laps(profile),
                .. Stretches.Tracks(profile),
            ];
            Assert.DoesNotMatch("NaN|Infinity|(Seconds|DistanceMeters|GainMeters|LossMeters|PerSecond) = -", string.Join('\n', results));
        });

    private static TestRide Ride((double Bearing, double Meters, double Speed, double Grade, int Stop)[] legs, bool gaps)
    {
        var ride = TestRide.From();
        foreach (var (bearing, meters, speed, grade, stop) in legs)
        {
            ride.Go(bearing, meters, speed, meters * grade);
            ride = stop switch
            {
                0 => ride.Stand(40),
                1 => ride.Pause(600),
                2 when gaps => ride.Jump(3, climb: 80),
                _ => ride,
            };
        }

        return ride.With((sample, i) => sample with { Power = i % 7 * 50 });
    }

    private static Activity Jumble(Random random, int count)
    {
        double[] presence = [.. Enumerable.Range(0, 7).Select(_ => new[] { 0, 0.1, 0.7, 1 }[random.Next(4)])];
        double? Maybe(int column, double value) => random.NextDouble() < presence[column] ? value : null;
        double Step() =>
            random.Next(8) switch
            {
                0 => -3,
                1 or 2 => 0,
                3 => Math.Pow(10, random.Next(-3, 5)),
                _ => 1,
            };
        var builder = new SamplesBuilder();
        var (time, latitude, counter) = (1e9, 0.0, 0.0);
        for (var i = 0; i < count; i++)
        {
            if (random.Next(12) == 0)
            {
                builder.StartSegment();
            }

            builder.Add(
                new Sample
                {
                    Time = Maybe(0, time += Step()),
                    Position = Maybe(1, latitude += Step() * 1e-4) is null ? null : new(latitude, 8),
                    Distance = Maybe(2, counter += Step() * 11),
                    Elevation = Maybe(3, Step() * 7),
                    Speed = Maybe(4, Step() * 9),
                    Power = Maybe(5, random.Next(3) * 200),
                    HeartRate = Maybe(6, 140),
                }
            );
        }

        return new Activity
        {
            Tracks = count > 0 ? [new Track(builder.Build())] : [],
            Laps = [new(null), new(UnixTime.ToInstant(1e9 + 9)) { DistanceMeters = 5, TimerSeconds = 0 }, new(UnixTime.ToInstant(0))],
            DeviceTotals = random.Next(2) == 0 ? null : new() { DistanceMeters = random.Next(3) * 200, AscentMeters = random.Next(2) },
        };
    }
}
