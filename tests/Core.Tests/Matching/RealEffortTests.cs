using RouteViewer.Core.Analysis;
using RouteViewer.Core.Matching;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Tests.Matching;

public class RealEffortTests(ITestOutputHelper output)
{
    private static readonly string[] Folders = ["gpx", "tcx", "fit"];

    [Fact]
    public void Thinning_a_real_recording_to_every_tenth_second_hardly_changes_the_time_of_its_kilometres()
    {
        Assert.SkipWhen(Repository.Corpus is null, Repository.NoCorpus);
        var changes = Folders
            .SelectMany(folder => Directory.GetFiles(Path.Combine(Repository.Corpus, folder)))
            .SelectMany(path => ActivityFiles.Read(new MemoryStream(File.ReadAllBytes(path)), path, new ReadLimits()))
            .OfType<ReadResult.Found>()
            .Select(found => Profile.Of(found.Activity))
            .Where(ride => ride.Totals.MovingSeconds < 1.2 * ride.Count && ride.Samples.Positions.Any())
            .SelectMany(Changes)
            .Order()
            .ToList();

        var (median, ninth) = (changes[changes.Count / 2], changes[changes.Count * 9 / 10]);
        output.WriteLine($"{changes.Count} kilometres: median {median:0.00} s, nine of ten within {ninth:0.00} s");
        Assert.InRange(median, 0, 0.5);
        Assert.InRange(ninth, 0, 1);
    }

    private static IEnumerable<double> Changes(Profile ride)
    {
        var kept = ride.Samples.Pick([.. Enumerable.Range(0, ride.Count).Where(i => i % 10 == 0)]);
        var thinned = Profile.Of(new Activity { Sport = Sports.Ride, Tracks = [new Track(kept)] });
        for (var from = 500; from + 1500 < Math.Min(40_000, ride.Totals.DistanceMeters ?? 0); from += 1000)
        {
            if (RouteShape.Between(ride, from, from + 1000) is { } segment && Effort.In(ride, segment) is [var whole])
            {
                yield return Math.Abs(Assert.Single(Effort.In(thinned, segment)).Seconds - whole.Seconds);
            }
        }
    }
}
