using RouteViewer.Core.Geo;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Tests.Reading;

/// <summary>However a valid file is broken, it gives sound activities or a refusal: see <see cref="ReadingPromises"/>.</summary>
public sealed class BrokenFileProperties
{
    public static TheoryData<string> Seeds => [.. SeedFiles.All.Keys];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_seed_is_valid(string name) => Assert.NotEmpty(Read.All(SeedFiles.All[name]));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Cut_at_any_byte_it_gives_no_more_than_the_whole(string name)
    {
        static int Points(byte[] file) =>
            ReadingPromises.Read(file).OfType<ReadResult.Found>().Sum(found => found.Activity.Tracks.Sum(track => track.Samples.Count));
        var file = SeedFiles.All[name];
        var whole = Points(file);
        Assert.All(Enumerable.Range(0, file.Length), length => Assert.InRange(Points(file[..length]), 0, whole));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Changed_at_any_byte_it_gives_a_result(string name)
    {
        var (file, random) = (SeedFiles.All[name], new Random(1));
        Assert.All(Enumerable.Range(0, file.Length), at =>
        {
            byte[] change = random.Next(4) switch
            {
                0 => [],
                1 => [(byte)(file[at] ^ (1 << random.Next(8)))],
                2 => [(byte)random.Next(256), file[at]],
                _ => [random.GetItems<byte>([0, 0xFF, .. "<>&\"9-"u8], 1)[0]],
            };
            Assert.NotEmpty(ReadingPromises.Read([.. file[..at], .. change, .. file[(at + 1)..]]));
        });
    }

    [Fact]
    public void Any_mix_of_wrong_clocks_positions_and_counters_is_cleaned()
    {
        double[] shifts = [-1e9, -619_315_200, -86_400, -3600, -7, 60, 3600, 86_400, 619_315_200, 4e9];
        var random = new Random(1);
        for (var round = 0; round < 300; round++)
        {
            var ride = TestRide.From().North(160).Jump(1, 60).East(160).With((sample, i) => sample with { Distance = 8 * i });
            for (var fault = random.Next(1, 5); fault > 0; fault--)
            {
                var (from, count, kind, shift) = (random.Next(42), random.Next(1, 20), random.Next(5), shifts[random.Next(shifts.Length)]);
                ride.With(
                    (sample, i) =>
                        i < from || i >= from + count
                            ? sample
                            : kind switch
                            {
                                0 or 1 => sample with { Time = sample.Time + shift },
                                2 => sample with { Time = null, Elevation = 0 },
                                3 => sample with { Position = shift < 0 ? null : new Position(48, 9) },
                                _ => sample with { Distance = Math.Abs(shift) % 5000 },
                            }
                );
            }

            Assert.All([Read.AsGpx(ride), Read.AsTcx(ride)], activity => Assert.InRange(activity.PointCount, 1, 42));
        }
    }
}
