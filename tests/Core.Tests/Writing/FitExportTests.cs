using System.IO.Compression;
using System.Text.Json.Nodes;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Tests.Reading;
using RouteViewer.Core.Writing;

namespace RouteViewer.Core.Tests.Writing;

/// <summary>Holds FIT files against Garmin's SDK and against our own reader.</summary>
public class FitExportTests
{
    private static readonly Activity OutAndBack = TestRide.From().North(2250, speed: 10).South(2250, speed: 10).ToActivity("Out") with
    {
        Kind = ActivityKind.Planned,
    };

    [Fact]
    public async Task Garmins_SDK_finds_an_activity_with_its_sensors_laps_timer_and_session()
    {
        var file = await GarminSdk.Decode(Fit(Written.Ride));

        Assert.Equal("activity development RouteViewer", Each(file, "fileId", "type", "manufacturer", "productName").Single());
        var records = Each(file, "record", "timestamp", "distance", "altitude", "speed", "heartRate", "cadence", "power", "temperature");
        Assert.Equal((152, "2024-06-01T08:00:50.000Z 400 410 8 100 85 250 -3"), (records.Count, records[50]));
        Assert.Equal(47, (double)file["recordMesgs"]![0]!["positionLat"]!, tolerance: 1e-7);
        Assert.Equal(
            [
                "timer start 2024-06-01T08:00:00.000Z",
                "timer stopAll 2024-06-01T08:01:40.000Z",
                "timer start 2024-06-01T08:11:40.000Z",
                "timer stopAll 2024-06-01T08:12:30.000Z",
            ],
            Each(file, "event", "event", "eventType", "timestamp")
        );
        Assert.Equal(
            ["0 480 60 60 260 12", "1 720 690 90 351 "],
            Each(file, "lap", "messageIndex", "totalDistance", "totalElapsedTime", "totalTimerTime", "maxPower", "totalCalories")
        );
        Assert.Equal(
            "cycling 1200 750 150 2 8 149 85 351",
            Each(file, "session", "sport", "totalDistance", "totalElapsedTime", "totalTimerTime", "numLaps")
                .Concat(Each(file, "session", "avgSpeed", "maxHeartRate", "avgCadence", "maxPower"))
                .Aggregate((one, other) => $"{one} {other}")
        );

        // Switzerland is two hours ahead in June.
        var local = (TestRide.Start.AddSeconds(750).AddHours(2) - new DateTimeOffset(1989, 12, 31, 0, 0, 0, TimeSpan.Zero)).TotalSeconds;
        Assert.Equal($"1 {local}", Each(file, "activity", "numSessions", "localTimestamp").Single());
    }

    [Fact]
    public void Our_reader_gets_the_same_ride_back()
    {
        var again = Read.One(Fit(Written.Ride));

        AssertSameSamples(Written.Ride.MeasuredSamples(), again.MeasuredSamples());
        Assert.Equal([0, 101], again.MeasuredSamples().SegmentStarts);
        Assert.Equal(Written.Ride.Laps.Select(lap => (lap.StartTime, lap.Calories)), again.Laps.Select(l => (l.StartTime, l.Calories)));
        again.AssertFigures(meters: 1200, seconds: 750, codes: "");
        Assert.True(SameRide.Matches(Profile.Of(Written.Ride), Profile.Of(again)));
    }

    [Theory, InlineData(false), InlineData(true)]
    public void Segments_stay_apart_however_small_the_gap(bool asCourse)
    {
        var whole = TestRide.From().North(1600).ToSamples();
        var parts = whole.WithSegmentStarts([52, 103]).Pick([.. Enumerable.Range(0, whole.Count).Except([50, 51, 100, 101, 102])]);
        var ride = new Activity { Sport = Sports.Ride, Tracks = [new Track(parts)] };

        var again = Read.One(Written.Bytes(Written.Export(ride) with { AsCourse = asCourse }, "fit"));

        Assert.Equal([0, 50, 98], again.MeasuredSamples().SegmentStarts);
        Assert.Equal(1600 - 24 - 32, again.Totals().DistanceMeters!.Value, tolerance: 1);
        Assert.Equal(asCourse ? null : 200 - 3 - 4, again.Totals().MovingSeconds);
    }

    [Fact]
    public async Task The_timer_stands_still_in_a_pause_which_does_not_break_the_line()
    {
        var file = Fit(TestRide.From().North(800).Pause(300).North(800).ToActivity());
        var decoded = await GarminSdk.Decode(file);
        Assert.Equal("500 200", Each(decoded, "session", "totalElapsedTime", "totalTimerTime").Single());
        Assert.Equal(["start manual", "stopAll auto", "start auto", "stopAll manual"], Each(decoded, "event", "eventType", "timerTrigger"));
        Assert.Single(Read.One(file).MeasuredSamples().SegmentStarts);
    }

    [Theory]
    [InlineData("ride", ActivityVariant.Electric, "cycling eBikeFitness")]
    [InlineData("ride", ActivityVariant.Virtual, "cycling virtualActivity")]
    [InlineData("ride", ActivityVariant.Indoor, "cycling indoorCycling")]
    [InlineData("run", ActivityVariant.Indoor, "running treadmill")]
    [InlineData("hike", null, "hiking generic")]
    [InlineData("walk", null, "walking generic")]
    [InlineData("swim", null, "swimming generic")]
    public async Task The_sport_and_its_variant_are_kept(string sport, ActivityVariant? variant, string expected)
    {
        var file = Fit(TestRide.From().North(300, speed: 2).ToActivity(sport: sport) with { Variant = variant });
        Assert.Equal(expected, Each(await GarminSdk.Decode(file), "session", "sport", "subSport").Single());
        Assert.Equal((sport, variant), (Read.One(file).Sport, Read.One(file).Variant));
    }

    [Fact]
    public void Every_sport_that_is_read_from_FIT_is_written_to_it() =>
        Assert.All(
            Enumerable.Range(0, 255).Select(number => Core.Reading.Fit.FitProfile.Sport(number, null)).OfType<string>().Distinct(),
            sport => Assert.Equal(sport, Read.One(Fit(Read.Ride().ToActivity(sport: sport))).Sport)
        );

    [Fact]
    public async Task A_runs_cadence_is_in_strides_with_their_fractions()
    {
        var run = TestRide.From().North(300, speed: 3).With((sample, _) => sample with { Cadence = 86.5 }).ToActivity(sport: Sports.Run);
        var file = await GarminSdk.Decode(Fit(run));
        Assert.Equal(("86 0.5", "87"), (Each(file, "record", "cadence", "fractionalCadence")[0], Each(file, "session", "avgCadence")[0]));
    }

    [Fact]
    public async Task Gaps_in_a_sensor_stay_gaps_and_large_values_take_the_enhanced_fields()
    {
        var flight = TestRide
            .From(elevation: 12_500)
            .North(10_000, speed: 100, climb: 200)
            .With((sample, i) => sample with { Speed = 100, HeartRate = i < 50 ? null : 70 })
            .ToActivity(sport: "fly");
        var records = Each(await GarminSdk.Decode(Fit(flight)), "record", "enhancedAltitude", "enhancedSpeed", "heartRate");
        Assert.Equal(("12500 100 ", "12700 100 70"), (records[0], records[^1]));
    }

    [Theory, InlineData(-33.9, -70.6), InlineData(65, 179.995), InlineData(65, 180)]
    public void Positions_come_back_anywhere_on_the_globe(double latitude, double longitude)
    {
        var ride = TestRide.From(latitude, longitude).East(800).ToActivity();
        var pairs = ride.MeasuredSamples().Positions.Zip(Read.One(Fit(ride)).MeasuredSamples().Positions).ToList();
        Assert.Equal(101, pairs.Count(pair => Geodesic.Meters(pair.First, pair.Second) < 0.02));
    }

    [Fact]
    public void Of_several_samples_in_a_second_one_is_kept()
    {
        var ride = TestRide.From().North(800, speed: 2).With((sample, i) => sample with { Time = Read.StartSeconds + (i / 4.0) });
        var again = Read.One(Fit(ride.ToActivity()));
        Assert.Equal(101, again.PointCount);
        again.AssertFigures(meters: 800, seconds: 100, codes: "");
    }

    [Fact]
    public async Task A_ride_from_before_FITs_epoch_keeps_its_durations()
    {
        var file = await GarminSdk.Decode(Fit(TestRide.From(start: DateTimeOffset.UnixEpoch).North(800).ToActivity()));
        Assert.Equal("1989-12-31T00:00:00.000Z 100", Each(file, "session", "startTime", "totalElapsedTime").Single());
    }

    [Fact]
    public async Task A_course_has_its_cues_on_the_right_pass_with_their_types_and_whole_texts()
    {
        Waypoint At(int meters, string? type, string? name, string? note = null) =>
            new(OutAndBack.Tracks[0].Samples.PositionAt(meters / 10)!.Value)
            {
                Kind = WaypointKind.CoursePoint,
                Type = type,
                Name = name,
                Description = note,
            };
        var course = OutAndBack with
        {
            Waypoints =
            [
                At(1110, "Slight Right", "Right", "Bear right onto Mühlweg"),
                At(1500, null, "Fountain", "Cold") with
                {
                    Symbol = "Drinking Water",
                },
                At(2250, "u-turn", null),
                At(3390, "sharp_left", "Home"),
            ],
        };
        var bytes = Written.Bytes(Written.Export(course) with { WithoutTimes = true }, "fit");
        var file = await GarminSdk.Decode(bytes);

        Assert.Equal(("course", "Out cycling"), (Each(file, "fileId", "type").Single(), Each(file, "course", "name", "sport").Single()));
        Assert.Equal("4500", Each(file, "lap", "totalDistance").Single());
        Assert.Equal(["start", "stopDisableAll"], Each(file, "event", "eventType"));
        Assert.Equal(
            ["1110 slightRight Bear right onto Mühlweg", "1500 water Fountain", "2250 uTurn U Turn", "3390 sharpLeft Home"],
            Each(file, "coursePoint", "distance", "type", "name")
        );
        Assert.Subset(
            Each(file, "record", "timestamp", "distance").ToHashSet(),
            Each(file, "coursePoint", "timestamp", "distance").ToHashSet()
        );

        var again = Read.One(bytes);
        Assert.Equal((ActivityKind.Planned, "Out", 451), (again.Kind, again.Name, again.PointCount));
        Assert.Equal([111, 150, 225, 339], WaypointPositions.Of(again).Select(found => found.Index ?? -1));
    }

    [Theory, InlineData(true), InlineData(false)]
    public async Task A_course_from_a_recording_has_its_segments_and_no_sensors(bool withoutTimes)
    {
        var bytes = Written.Bytes(Written.Export(Written.Ride) with { AsCourse = true, WithoutTimes = withoutTimes }, "fit");
        var file = await GarminSdk.Decode(bytes);

        Assert.DoesNotMatch("(?i)heartRate|power|cadence|temperature", file.ToJsonString());
        Assert.Equal(withoutTimes, !file.ToJsonString().Contains("2024-"));
        Assert.Equal(152, Each(file, "record", "timestamp").Distinct().Count());
        Assert.Equal([0, 101], Read.One(bytes).MeasuredSamples().SegmentStarts);
        Assert.Equal(1200, Read.One(bytes).Totals().DistanceMeters!.Value, tolerance: 1);
    }

    [Fact]
    public async Task A_long_name_is_cut_between_characters()
    {
        var file = await GarminSdk.Decode(Fit(OutAndBack with { Name = new string('é', 200) }));
        Assert.Equal(new string('é', 63), Each(file, "course", "name").Single());
    }

    [Fact]
    public async Task Two_plans_are_two_files_to_a_device()
    {
        var other = TestRide.From().East(800).ToActivity() with { Kind = ActivityKind.Planned };
        var files = await Task.WhenAll(GarminSdk.Decode(Fit(OutAndBack)), GarminSdk.Decode(Fit(other)));
        Assert.NotEqual(Each(files[0], "fileId", "serialNumber"), Each(files[1], "fileId", "serialNumber"));
    }

    [Fact]
    public async Task Several_rides_of_any_kind_become_a_chain_in_a_stream_that_cannot_seek()
    {
        var places = new Activity { Kind = ActivityKind.Planned, Waypoints = Written.Ride.Waypoints };
        Activity[] activities = [Written.Ride, OutAndBack, places, .. SeedFiles.All.Values.SelectMany(seed => Read.All(seed))];
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            ExportFormat.Fit.Write(new Export(activities.Select(activity => Profile.Of(activity)), "All"), gzip);
        }

        Assert.Equal(activities.Select(ride => ride.Kind), Read.All(packed.ToArray()).Select(ride => ride.Kind));
        var file = await GarminSdk.Decode([.. activities.SelectMany(Fit)]);
        Assert.Equal(activities.Length, Each(file, "fileId", "type").Count);
    }

    private static byte[] Fit(Activity activity) => Written.Bytes(Written.Export(activity), "fit");

    /// <summary>For each message of a kind, the values of some fields with spaces between them.</summary>
    private static List<string> Each(JsonNode file, string kind, params string[] fields) =>
        [.. file[$"{kind}Mesgs"]!.AsArray().Select(message => string.Join(' ', fields.Select(field => message![field]?.ToString())))];

    /// <summary>Compares to half of FIT's unit for each channel.</summary>
    private static void AssertSameSamples(Samples expected, Samples actual)
    {
        (Channel Channel, double Tolerance)[] channels =
        [
            (Channel.Time, 0),
            (Channel.Latitude, 5e-8),
            (Channel.Longitude, 5e-8),
            (Channel.Elevation, 0.1),
            (Channel.Speed, 0.0005),
            (Channel.HeartRate, 0),
            (Channel.Cadence, 0),
            (Channel.Power, 0),
            (Channel.Temperature, 0.5),
        ];
        Assert.Equal(expected.Count, actual.Count);
        foreach (var (channel, tolerance) in channels)
        {
            Assert.All(Enumerable.Range(0, expected.Count), i => Assert.Equal(expected[channel][i], actual[channel][i], tolerance));
        }
    }
}
