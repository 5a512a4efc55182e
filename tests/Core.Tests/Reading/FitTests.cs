using RouteViewer.Core.Model;
using static RouteViewer.Support.FitWriter;

namespace RouteViewer.Core.Tests.Reading;

/// <summary>The bare numbers are the message and field numbers of the FIT profile: 20 is a record, and 253 its time.</summary>
public sealed class FitTests
{
    private static readonly Samples Ride = Read.Ride().ToSamples();

    private static FitWriter Started(bool bigEndian = false) => new FitWriter(bigEndian).FileId();

    private static Samples SamplesOf(FitWriter records) => Read.One(records.Session(0, 1).ToBytes()).MeasuredSamples();

    [Theory]
    [InlineData(false, 14)]
    [InlineData(true, 14)]
    [InlineData(false, 12)]
    public void A_ride_is_read_in_both_byte_orders_with_the_totals_of_the_device(bool bigEndian, int headerBytes)
    {
        var activity = Read.One(Started(bigEndian).Records(Ride).Session(0, 100, meters: 810, ascent: 7).ToBytes(headerBytes: headerBytes));
        activity.AssertFigures(810, 100, codes: "");
        Assert.Equal(
            (Sports.Ride, "Garmin", 7, TestRide.Start),
            (activity.Sport, activity.Device, activity.Totals().ElevationGainMeters, activity.Totals().StartTime)
        );
    }

    [Fact]
    public void Enhanced_fields_come_before_plain_ones()
    {
        var sample = SamplesOf(
            Started().Message(20, (253, Timestamp(0)), (2, (ushort)3000), (78, 7500u), (6, (ushort)1000), (73, 70_500u), (13, (sbyte)-5))
        )[0];
        Assert.Equal((1000, 70.5, -5), (sample.Elevation, sample.Speed, sample.Temperature));
    }

    [Fact]
    public void Invalid_markers_are_missing_values()
    {
        var record = Started()
            .Message(
                20,
                (253, Timestamp(0)),
                (0, int.MaxValue),
                (1, int.MaxValue),
                (2, ushort.MaxValue),
                (3, byte.MaxValue),
                (5, uint.MaxValue),
                (13, sbyte.MaxValue)
            );
        Assert.Equal(new Sample { Time = Read.StartSeconds }, SamplesOf(record)[0]);
    }

    [Fact]
    public void Compressed_timestamps_roll_over()
    {
        var file = Started().Message(20, (253, Timestamp(0)), (3, (byte)100));
        Array.ForEach([20, 40, 60], second => file.CompressedRecord(Timestamp(second), (3, (byte)100)));
        Assert.Equal([0, 20, 40, 60], SamplesOf(file).Time.Values.ToArray().Select(time => time - Read.StartSeconds));
    }

    [Fact]
    public void Packed_speed_and_distance_roll_over()
    {
        // 2.5 m/s in hundredths, then 250 m and 4 m past 256 in sixteenths.
        var samples = SamplesOf(
            Started()
                .Message(20, (253, Timestamp(0)), (8, new byte[] { 0xFA, 0x00, 0xFA }))
                .Message(20, (253, Timestamp(4)), (8, new byte[] { 0xFA, 0x00, 0x04 }))
        );
        Assert.Equal((2.5, 250, 260), (samples.Speed[0], samples.Distance[0], samples.Distance[1]));
    }

    [Theory]
    [InlineData("Power", 250.0)]
    [InlineData("Form Power", null)]
    public void A_developer_field_is_read_if_it_is_power(string name, double? watts)
    {
        var sample = SamplesOf(
            Started()
                .Message(206, (0, (byte)0), (1, (byte)5), (2, (byte)0x84), (3, name))
                .DeveloperRecord((5, (ushort)250), (253, Timestamp(0)), (3, (byte)140))
        )[0];
        Assert.Equal((watts, 140), (sample.Power, sample.HeartRate));
    }

    [Fact]
    public void Records_of_one_second_are_one_sample()
    {
        var samples = SamplesOf(Started().Records(Ride, ..1).Message(20, (253, Timestamp(0)), (3, (byte)140)));
        Assert.Equal((1, 400, 140), (samples.Count, samples.Elevation[0], samples.HeartRate[0]));
    }

    [Fact]
    public void Each_session_is_an_activity_with_its_own_laps()
    {
        var activities = Read.All(
            Started()
                .Records(Ride)
                .Message(19, (2, Timestamp(0)))
                .Message(19, (2, Timestamp(60)))
                .Message(19, (2, Timestamp(80)))
                .Session(0, 59, sport: 2)
                .Session(60, 40, sport: 1)
                .ToBytes()
        );
        Assert.Equal(
            [("ride", 60, 1), ("run", 41, 2)],
            activities.Select(activity => (activity.Sport, activity.PointCount, activity.Laps.Count))
        );
    }

    [Fact]
    public void Chained_rides_are_all_read() =>
        Assert.Equal([101, 101], Read.All([.. FitWriter.Ride(Ride), .. FitWriter.Ride(Ride)]).Select(activity => activity.PointCount));

    [Fact]
    public void A_chained_file_of_heart_beats_adds_to_the_ride()
    {
        // Beats at 0 s, then at 1024 and 2048 ticks in twelve bits each.
        var beats = new FitWriter()
            .Message(132, (253, Timestamp(0)), (9, 0u), (6, (byte)100))
            .Message(132, (10, new byte[] { 0, 4, 128 }), (6, new byte[] { 101, 102 }));
        Assert.Equal(
            [100, 101, 102],
            Read.One([.. FitWriter.Ride(Ride), .. beats.ToBytes()]).MeasuredSamples().HeartRate.Values[..3].ToArray()
        );
    }

    [Fact]
    public void A_course_is_a_plan_with_cues()
    {
        var activity = Read.One(
            new FitWriter()
                .FileId(6)
                .Message(31, (5, "Côte"))
                .Records(Ride)
                .Message(32, (2, Semicircles(47)), (3, Semicircles(8)), (5, (byte)7), (6, "Mill"))
                .ToBytes()
        );
        Assert.Equal(("Côte", ActivityKind.Planned, ""), (activity.Name, activity.Kind, activity.Codes()));
        Assert.Equal([("Mill", "Right")], activity.Waypoints.Select(cue => (cue.Name!, cue.Type!)));
    }

    [Fact]
    public void A_train_ride_with_the_timer_stopped_adds_no_distance() =>
        Read.One(
                Started()
                    .Records(Ride)
                    .Message(21, (0, (byte)0), (1, (byte)4))
                    .Records(Read.Ride().Jump(20, 900).North(80).ToSamples(), 101..)
                    .Session(0, 1010)
                    .ToBytes()
            )
            .AssertFigures(880, 1010, codes: "");

    [Fact]
    public void A_file_never_closed_is_read() =>
        Read.One(Started().Records(Ride).ToBytes(closed: false)).AssertFigures(800, 100, "never-closed");

    [Fact]
    public void A_file_cut_within_a_record_keeps_the_whole_ones() =>
        Read.One(Started().Records(Ride).ToBytes()[..^5]).AssertFigures(792, 99, "cut-off");

    [Fact]
    public void Records_beyond_the_size_in_the_header_are_read() =>
        Assert.Equal(101, Read.One(Started().Records(Ride).Session(0, 100).ToBytes(claimedSize: 300)).PointCount);

    [Fact]
    public void A_wrong_checksum_leaves_a_notice()
    {
        var file = FitWriter.Ride(Ride);
        file[^1] ^= 1;
        Read.One(file).AssertFigures(800, 100, "bad-checksum");
    }

    [Fact]
    public void Reading_resumes_after_damage() =>
        Read.One(Started().Records(Ride, ..50).Raw(9, 0xFF, 0x47, 7, 7).Records(Ride, 50..).Session(0, 100).ToBytes())
            .AssertFigures(800, 100, "damaged");

    [Fact]
    public void A_file_of_another_kind_is_refused() =>
        Assert.Contains("no activity", Read.Refusal(new FitWriter().FileId(32).ToBytes()).Reason);
}
