using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Tests.Geo;

public class EncodedPolylineTests
{
    [Fact]
    public void Googles_worked_example_goes_both_ways()
    {
        const string Text = "_p~iF~ps|U_ulLnnqC_mqNvxq`@";
        Position[] line = [new(38.5, -120.2), new(40.7, -120.95), new(43.252, -126.453)];
        Assert.Equal(Text, EncodedPolyline.Encode(line));
        Assert.Equal(line, EncodedPolyline.Decode(Text));
    }

    [Fact]
    public void The_longest_steps_survive()
    {
        Position[] line = [new(90, 180), new(-90, -180), new(0.00001, 179.99999)];
        Assert.Equal(line, EncodedPolyline.Decode(EncodedPolyline.Encode(line)));
    }

    [Fact]
    public void Rounding_errors_do_not_add_up()
    {
        var text = EncodedPolyline.Encode(Enumerable.Range(0, 1001).Select(i => new Position(i * 0.000004, 0)));
        Assert.Equal(new Position(0.004, 0), EncodedPolyline.Decode(text)[^1]);
    }

    [Theory]
    [InlineData("_p~iF")]
    [InlineData("_p~iF~ps|")]
    [InlineData("a b")]
    [InlineData("~~~~~~~~~~~~~~??")]
    public void Broken_text_is_refused(string text) => Assert.Throws<FormatException>(() => EncodedPolyline.Decode(text));
}
