using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Tests.Reading;

public sealed class TcxTests
{
    private static readonly Samples Ride = Read.Ride().ToSamples();

    [Fact]
    public void A_multisport_session_is_one_activity_a_sport()
    {
        var activities = Read.All(
            Read.Utf8(
                XmlFixtures.Tcx(
                    $"""
                    <Activities><MultiSportSession><FirstSport>{XmlFixtures.TcxActivity(Ride)}</FirstSport>
                    <NextSport><Transition StartTime="2024-06-01T09:00:00Z"/>{XmlFixtures.TcxActivity(
                        Ride,
                        "Running"
                    )}</NextSport></MultiSportSession></Activities>
                    """
                )
            )
        );
        Assert.Equal(["Morning ride near Entlebuch", "Morning run near Entlebuch"], activities.Select(activity => activity.Name));
    }

    [Fact]
    public void Version_one_tells_the_sport_by_its_folder()
    {
        var activity = Read.One(
            """
            <TrainingCenterDatabase><History><Biking Name="Biking"><Folder><Run><Lap><Track>
            <Trackpoint><Time>2024-06-01T08:00:00Z</Time><HeartRateBpm>140</HeartRateBpm></Trackpoint></Track></Lap></Run></Folder></Biking></History></TrainingCenterDatabase>
            """
        );
        Assert.Equal((Sports.Ride, 140), (activity.Sport, activity.First().HeartRate));
    }

    [Fact]
    public void An_indoor_ride_has_the_distance_of_its_counter() =>
        Read.AsTcx(Read.Ride().With((sample, i) => sample with { Position = null, Distance = 10 * i })).AssertFigures(1000, 100, codes: "");

    [Theory]
    [InlineData(0.008, 1, 1)]
    [InlineData(0.05, 120, 1)]
    [InlineData(5, 600, 2)]
    public void A_new_track_breaks_the_line_only_where_the_rider_went_elsewhere(double kilometers, int seconds, int segments) =>
        Assert.Equal(segments, Read.AsTcx(Read.Ride().Jump(kilometers, seconds).North(80)).MeasuredSamples().SegmentStarts.Count);

    [Fact]
    public void Laps_and_extensions_are_read_even_without_a_track_element()
    {
        var activity = Read.One(
            XmlFixtures.Tcx(
                """
                <Activities><Activity Sport="Running"><Lap StartTime="2024-06-01T08:00:00Z"><TotalTimeSeconds>60</TotalTimeSeconds><DistanceMeters>200</DistanceMeters><Calories>9</Calories>
                <Trackpoint><Time>2024-06-01T08:00:00Z</Time><SensorState>Absent</SensorState>
                <Extensions><TPX><Speed>3.5</Speed><RunCadence>88</RunCadence><Watts>250</Watts></TPX></Extensions></Trackpoint>
                </Lap><Notes>Easy</Notes><Creator><Name>Watch</Name></Creator></Activity></Activities>
                """
            )
        );
        Assert.Equal(
            new Sample
            {
                Time = Read.StartSeconds,
                Speed = 3.5,
                Cadence = 88,
                Power = 250,
                SensorPresent = false,
            },
            activity.First()
        );
        Assert.Equal(
            new Lap(TestRide.Start)
            {
                TimerSeconds = 60,
                DistanceMeters = 200,
                Calories = 9,
            },
            Assert.Single(activity.Laps)
        );
        Assert.Equal(("Easy", "Watch"), (activity.Description, activity.Device));
    }

    [Fact]
    public void A_course_is_a_plan_with_cues()
    {
        var activity = Read.One(
            XmlFixtures.Tcx(
                $"""
                <Courses><Course><Name>Plan</Name>{XmlFixtures.TcxTracks(Ride)}<CoursePoint><Name>Bridge</Name>
                <Position><LatitudeDegrees>47</LatitudeDegrees><LongitudeDegrees>8</LongitudeDegrees></Position><PointType>Left</PointType></CoursePoint></Course></Courses>
                """
            )
        );
        Assert.Equal(("Plan", ActivityKind.Planned, 101), (activity.Name, activity.Kind, activity.PointCount));
        Assert.Equal([("Bridge", "Left", WaypointKind.CoursePoint)], activity.Waypoints.Select(cue => (cue.Name!, cue.Type!, cue.Kind)));
    }

    [Fact]
    public void A_history_is_read_only_as_far_as_it_is_asked_for()
    {
        using var file = new MemoryStream(
            Read.Utf8(XmlFixtures.Tcx($"<Activities>{string.Concat(Enumerable.Repeat(XmlFixtures.TcxActivity(Ride), 200))}</Activities>"))
        );
        Assert.IsType<ReadResult.Found>(ActivityFiles.Read(file, "history.tcx", new ReadLimits()).First());
        Assert.InRange(file.Position, 1, file.Length / 10);
    }

    [Fact]
    public void Entries_without_points_share_one_rejection()
    {
        const string Typed = "<Activity><Lap><DistanceMeters>5000</DistanceMeters></Lap></Activity>";
        var results = ReadingPromises.Read(
            Read.Utf8(XmlFixtures.Tcx($"<Activities>{Typed}{XmlFixtures.TcxActivity(Ride)}{Typed}</Activities>"))
        );
        Assert.Collection(
            results,
            result => Assert.IsType<ReadResult.Found>(result),
            result => Assert.StartsWith("2 of the 3 activities", Assert.IsType<ReadResult.Rejected>(result).Reason)
        );
    }

    [Fact]
    public void A_history_cut_off_marks_only_its_last_activity()
    {
        var text = XmlFixtures.Tcx($"<Activities>{XmlFixtures.TcxActivity(Ride)}{XmlFixtures.TcxActivity(Ride)}</Activities>");
        Assert.Equal(["", "cut-off"], Read.All(Read.Utf8(text[..^500])).Select(Read.Codes));
    }
}
