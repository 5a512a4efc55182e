namespace RouteViewer.Core.Tests.Reading;

public sealed class SportGuessTests
{
    [Theory]
    [
        InlineData("Morning Run", 3, "run"),
        InlineData("Berlin Marathon", 4, "run"),
        InlineData("Lunch Ride", 8, "ride"),
        InlineData("Wanderung am See", 1, "hike")
    ]
    [InlineData("Sunday club run", 8, "other"), InlineData("Lake loop", 3, "other"), InlineData("Train ride", 30, "other")]
    public void A_title_gives_the_sport_only_where_the_speed_fits(string title, double speed, string sport) =>
        Assert.Equal(sport, Read.One(XmlFixtures.Gpx(TestRide.From().North(600, speed).ToSamples(), title)).Sport);

    [Fact]
    public void The_sport_that_a_file_names_beats_its_title() =>
        Assert.Equal(
            "ride",
            Read.One(
                XmlFixtures
                    .Gpx(TestRide.From().North(600, speed: 3).ToSamples(), "Morning Run")
                    .Replace("</name>", "</name><type>cycling</type>")
            ).Sport
        );
}
