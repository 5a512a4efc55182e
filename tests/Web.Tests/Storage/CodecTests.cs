using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Tests.Storage;

[Trait("Engine", "Any")]
public class CodecTests
{
    [Theory]
    [InlineData(new[] { 1.0, 2, double.NaN, -7, 0 })]
    [InlineData(new[] { 47.1234567, 47.1234568, double.NaN, -179.9999999 })]
    [InlineData(new[] { Math.PI, double.NaN, 1e300, double.Epsilon })]
    [InlineData(new[] { 9e15, -9e15, 9e15 })]
    [InlineData(new[] { 1_717_228_800.125, 1_717_228_801.5 })]
    public void A_column_reads_back_exactly(double[] values)
    {
        var stream = new MemoryStream();
        ColumnCodec.Write(new BinaryWriter(stream), values);
        stream.Position = 0;
        Assert.Equal(values, ColumnCodec.Read(new BinaryReader(stream), values.Length));
    }

    [Fact]
    public void An_activity_reads_back_with_everything_in_it()
    {
        var samples = TestFile
            .Loop()
            .Jump(1)
            .North(100)
            .With((sample, i) => sample with { Temperature = i % 3 == 0 ? null : -4.5, SensorPresent = i < 9 })
            .ToSamples();
        var activity = new Activity
        {
            Name = "Näme",
            Kind = ActivityKind.Planned,
            Device = "Device",
            Tracks =
            [
                new Track(samples)
                {
                    Name = "One",
                    IsRoute = true,
                    Style = new() { Color = "#112233", Opacity = 0.5 },
                },
            ],
            Waypoints =
            [
                new Waypoint(new Position(1.5, -2.5))
                {
                    Kind = WaypointKind.CoursePoint,
                    Type = "Left",
                    Time = TestRide.Start,
                },
            ],
            Laps = [new Lap(TestRide.Start) { Calories = 12 }],
            DeviceTotals = new() { AscentMeters = 5 },
            Notices = [new Notice("code", "Message")],
        };

        var back = ActivityCodec.Decode(ActivityCodec.Encode(activity));

        Assert.Equal(
            (activity.Name, activity.Kind, activity.Device, activity.DeviceTotals),
            (back.Name, back.Kind, back.Device, back.DeviceTotals)
        );
        Assert.Equal(activity.Waypoints, back.Waypoints);
        Assert.Equal(activity.Laps, back.Laps);
        Assert.Equal(activity.Notices, back.Notices);
        Assert.Equal(activity.Tracks[0], back.Tracks.Single() with { Samples = samples });
        Assert.Equal(samples.SegmentStarts, back.Tracks[0].Samples.SegmentStarts);
        Assert.All(Enumerable.Range(0, samples.Count), i => Assert.Equal(samples[i], back.Tracks[0].Samples[i]));
    }

    [Fact]
    public void A_format_from_a_newer_version_is_refused() =>
        Assert.Contains("newer", Assert.Throws<InvalidDataException>(() => ActivityCodec.Decode([200, 1, 2])).Message);
}
