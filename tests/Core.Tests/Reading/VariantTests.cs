using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Core.Tests.Analysis;
using RouteViewer.Core.Writing;

namespace RouteViewer.Core.Tests.Reading;

public sealed class VariantTests
{
    [Theory]
    [InlineData(2, 58, true, ActivityVariant.Virtual), InlineData(21, 0, true, ActivityVariant.Electric)]
    [InlineData(2, 47, true, ActivityVariant.Electric), InlineData(1, 1, false, ActivityVariant.Indoor)]
    [InlineData(2, 6, true, ActivityVariant.Virtual), InlineData(2, 0, false, ActivityVariant.Indoor)]
    [InlineData(2, 7, true, null), InlineData(1, 0, false, null)]
    public void A_FIT_file_tells_it_by_sub_sport_and_positions(byte sport, byte subSport, bool travels, ActivityVariant? variant)
    {
        var ride = TestRide.From().North(2000).With((sample, _) => sample with { HeartRate = 130 });
        var fit = new FitWriter().FileId().Records((travels ? ride : ride.Indoors()).ToSamples());
        Assert.Equal(variant, Read.One(fit.Message(18, (2, FitWriter.Timestamp(0)), (5, sport), (6, subSport)).ToBytes()).Variant);
    }

    [Theory]
    [InlineData("VirtualRide", ActivityVariant.Virtual), InlineData("EBikeRide", ActivityVariant.Electric)]
    [InlineData("e_bike_mountain", ActivityVariant.Electric), InlineData("race bike", null)]
    public void A_GPX_file_tells_it_by_its_type(string type, ActivityVariant? variant) =>
        Assert.Equal(
            variant,
            Read.One(XmlFixtures.Gpx(Read.Ride().ToSamples()).Replace("<trkseg>", $"<type>{type}</type><trkseg>")).Variant
        );

    [Fact]
    public void A_ride_in_Watopia_is_virtual() =>
        Assert.Equal(ActivityVariant.Virtual, Read.AsGpx(TestRide.From(-11.64, 166.95).North(800)).Variant);

    [Fact]
    public void It_survives_an_export() => Assert.All([ExportFormat.Gpx, ExportFormat.Tcx], format =>
        {
            var file = new MemoryStream();
            format.Write(new Export(Profile.Of(Read.Ride().ToActivity() with { Variant = ActivityVariant.Electric })), file);
            Assert.Equal(ActivityVariant.Electric, Read.One(file.ToArray()).Variant);
        });

    /// <summary>The table is past the limit for one file, and its workouts lie across many blocks.</summary>
    [Fact]
    public void Apple_Healths_table_gives_each_route_its_sport()
    {
        string[] sports = ["Cycling", "Hiking", "Running"];
        var workouts = Enumerable
            .Range(0, 3000)
            .Select(i =>
                $"""<Workout workoutActivityType="HKWorkoutActivityType{sports[i % 3]}" duration="1"><Statistics a="1" a="2"/>"""
                + $"""<WorkoutRoute><FileReference path="/workout-routes/route_{i}.gpx"/></WorkoutRoute></Workout>"""
            );
        var table = $"""<!DOCTYPE HealthData [<!ENTITY x SYSTEM "nowhere">]><HealthData>&x;{string.Concat(workouts)}</HealthData>""";
        var route = Read.Utf8(XmlFixtures.Gpx(TestRide.From().North(40).ToSamples(), "Route 2024-06-01 10:00am"));
        var zip = Packing.Zip([
            ("health/export_cda.xml", Read.Utf8("<ClinicalDocument/>")),
            ("health/导出.xml", Read.Utf8(table)),
            .. Enumerable.Range(2000, 300).Select(i => ($"health/workout-routes/route_{i}.gpx", route)),
        ]);

        var found = ReadingPromises.Read(zip, limits: new ReadLimits { MaxFileBytes = 100_000 }).Cast<ReadResult.Found>().ToList();
        string[] expected = [Sports.Ride, Sports.Hike, Sports.Run];
        Assert.Equal(Enumerable.Range(2000, 300).Select(i => expected[i % 3]), found.Select(result => result.Activity.Sport));
        Assert.Equal((SportSource.File, TextSource.Generated), (found[0].Activity.SportSource, found[0].Activity.NameSource));
    }
}
