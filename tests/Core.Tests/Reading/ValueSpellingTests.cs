using System.Globalization;
using CsCheck;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Tests.Reading;

public sealed class ValueSpellingTests
{
    [Theory]
    [InlineData("1234.5", 1234.5)]
    [InlineData("1234,5", 1234.5)]
    [InlineData("1.234,5", 1234.5)]
    [InlineData("1,234.5", 1234.5)]
    [InlineData("1.2345E3", 1234.5)]
    [InlineData("\n +1234.50000000000000000001 ", 1234.5)]
    [InlineData("\u221212.5", -12.5)]
    [InlineData(".5", 0.5)]
    [InlineData("", null)]
    [InlineData("NaN", null)]
    [InlineData("-Infinity", null)]
    [InlineData("1e999", null)]
    [InlineData("undefined", null)]
    public void Numbers_are_read_in_any_locale(string written, double? meant) =>
        Assert.Equal(meant, Read.Point($"<ele>{written}</ele>").First().Elevation);

    [Fact]
    public void A_decimal_of_any_length_is_read_as_the_nearest_double() =>
        Gen.Select(Gen.String[Gen.Char['0', '9'], 1, 21], Gen.Int[0, 21], Gen.Bool)
            .Select((digits, point, negative) => (negative ? "-" : "") + digits.Insert(Math.Min(point, digits.Length), "."))
            .Sample(written => Assert.Equal(double.Parse(written, CultureInfo.InvariantCulture), Numbers.Parse(written)), iter: 200_000);

    [Theory]
    [
        InlineData("9007199254740993", 9007199254740992),
        InlineData("9007199254740993.001", 9007199254740994),
        InlineData("9007199254740995", 9007199254740996)
    ]
    [InlineData("9999999999999999999", 1e19), InlineData(".9999999999999999999", 1)]
    public void A_decimal_between_two_doubles_is_rounded_as_the_standard_says(string written, double meant) =>
        Assert.Equal(meant, Numbers.Parse(written));

    [Theory]
    [InlineData("""lat="47,5" lon="8,25" """)]
    [InlineData("""lon=' 8.25 ' lat='4.75e1'""")]
    [InlineData("""LAT="47.5" Lng="8.25" """)]
    [InlineData("""latitude="47.5" longitude="-351.75" """)]
    public void Positions_are_read_however_spelled(string attributes) =>
        Assert.Equal(new Position(47.5, 8.25), Read.One($"<gpx><wpt {attributes}/></gpx>").Waypoints[0].Position);

    [Theory]
    [InlineData("2024-06-01T08:00:00Z", 0, "")]
    [InlineData("2024-06-01T08:00:00.123456789Z", 0.123, "")]
    [InlineData("2024-06-01T08:00:00,5Z", 0.5, "")]
    [InlineData("2024-06-01T08:00:00:250Z", 0.25, "")]
    [InlineData("2024-06-01T10:00:00+02:00", 0, "")]
    [InlineData("2024-06-01T13:30:00+0530", 0, "")]
    [InlineData("2024-06-01T01:00:00-07", 0, "")]
    [InlineData("2024-06-01T10:00:00+02:00[Europe/Zurich]", 0, "")]
    [InlineData("2024-06-01 08:00:00 UTC", 0, "")]
    [InlineData("2024-06-01 10:00:00 +0200", 0, "")]
    [InlineData("2024-06-01t08:00:00z", 0, "")]
    [InlineData("2024-6-1T8:0:0Z", 0, "")]
    [InlineData("2024-06-01T08:00Z", 0, "")]
    [InlineData("2024-06-01T08.00.00Z", 0, "")]
    [InlineData("2024-06-01T07:59:60Z", 0, "")]
    [InlineData("2024-05-31T24:00:00-08:00", 0, "")]
    [InlineData("20240601T080000Z", 0, "")]
    [InlineData("1717228800", 0, "")]
    [InlineData("1717228800500", 0.5, "")]
    [InlineData("Sat, 01 Jun 2024 08:00:00 GMT", 0, "")]
    [InlineData("Sat Jun 01 10:00:00 CEST 2024", 0, "")]
    [InlineData("Sat Jun 01 2024 10:00:00 GMT+0200 (Central European Summer Time)", 0, "")]
    [InlineData("2024-06-01T08:00:00", 0, "no-time-zone")]
    [InlineData("2024/06/01 08:00:00", 0, "no-time-zone")]
    [InlineData("01.06.2024 08:00:00", 0, "no-time-zone")]
    [InlineData("31/05/2024 08:00:00Z", -86_400, "")]
    [InlineData("5/31/2024 8:00:00 PM", -43_200, "no-time-zone")]
    [InlineData("06/01/2024 08:00:00Z", 0, "ambiguous-date")]
    public void Times_are_read_in_every_ordinary_spelling(string written, double secondsAfterStart, string codes)
    {
        var activity = Read.Point($"<time>{written}</time>");
        Assert.Equal(Read.StartSeconds + secondsAfterStart, activity.First().Time ?? double.NaN, tolerance: 0.0005);
        Assert.Equal(codes, activity.Codes());
    }

    [Theory]
    [InlineData("yesterday")]
    [InlineData("2024-02-30T08:00:00Z")]
    [InlineData("0000-00-00T00:00:00Z")]
    [InlineData("2024-06-01T08:00:00+99:00")]
    public void A_time_that_is_none_is_left_out_with_a_notice(string written)
    {
        var activity = Read.Point($"<time>{written}</time>");
        Assert.Equal((null, "unreadable-times"), (activity.First().Time, activity.Codes()));
    }
}
