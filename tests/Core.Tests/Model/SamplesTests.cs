using RouteViewer.Core.Model;

namespace RouteViewer.Core.Tests.Model;

public class SamplesTests
{
    [Fact]
    public void A_value_that_first_appears_late_is_missing_before()
    {
        var builder = new SamplesBuilder();
        builder.Add(new Sample { Time = 1 });
        builder.Add(new Sample { Time = 2, Power = 0 });
        var samples = builder.Build();

        Assert.Null(samples[0].Power);
        Assert.Equal(0, samples[1].Power);
        Assert.False(samples.HeartRate.HasValues);
    }

    [Fact]
    public void Empty_segments_are_dropped()
    {
        var builder = new SamplesBuilder();
        builder.StartSegment();
        builder.Add(new Sample { Time = 1 });
        builder.StartSegment();
        builder.StartSegment();
        builder.Add(new Sample { Time = 2 });
        builder.StartSegment();

        Assert.Equal([(0, 1), (1, 2)], builder.Build().Segments);
    }

    [Fact]
    public void Dropping_the_first_point_of_a_segment_keeps_the_break()
    {
        var samples = TestRide.From().North(16).Jump(1).North(16).ToSamples();

        Assert.Equal([0, 2], samples.Pick([0, 1, 4, 5]).SegmentStarts);
    }

    [Fact]
    public void Joined_parts_start_segments_and_keep_their_gaps_in_the_columns()
    {
        var plain = TestRide.From().North(8).ToSamples();
        var withPower = TestRide.From().North(8).With((sample, _) => sample with { Power = 200 }).ToSamples();

        var joined = Samples.Concat([plain, withPower]);

        Assert.Equal([0, 2], joined.SegmentStarts);
        Assert.Equal([null, null, 200, 200], Enumerable.Range(0, 4).Select(joined.Power.At));
    }
}
