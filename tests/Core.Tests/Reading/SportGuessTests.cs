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

    [Theory]
    [InlineData(0.9, 1.5, "walk")]
    [InlineData(2.5, 2.9, "run")]
    [InlineData(4, 4.2, "run")]
    [InlineData(4, 6, "ride")]
    [InlineData(7.5, 7.5, "ride")]
    [InlineData(3, 4.5, "other")]
    [InlineData(5.2, 5.5, "other")]
    [InlineData(14, 14, "other")]
    [InlineData(9, 25, "other")]
    public void Without_a_telling_title_the_speeds_give_the_sport(double usual, double fast, string sport) =>
        Assert.Equal(sport, SportOf(TestRide.From().North(usual * 900, usual).East(fast * 300, fast)));

    [Fact]
    public void A_steady_pace_over_a_short_way_decides_nothing() => Assert.Equal("other", SportOf(TestRide.From().North(1500, 3.5)));

    [Fact]
    public void A_rest_does_not_make_a_ride_a_walk() =>
        Assert.Equal("ride", SportOf(TestRide.From().North(2000).Stand(3000).Pause(3000).North(2000)));

    [Fact]
    public void A_few_bad_fixes_do_not_make_a_walk_a_ride()
    {
        var walk = TestRide.From().North(800, 1.3).East(300, 100).West(300, 100).North(800, 1.3);
        Assert.Equal("walk", SportOf(walk));
    }

    [Theory]
    [InlineData(180, "run")]
    [InlineData(85, "ride")]
    public void A_cadence_in_steps_tells_fast_intervals_from_a_ride(double cadence, string sport) =>
        Assert.Equal(sport, SportOf(TestRide.From().North(2700, 3).East(1800, 6).With((sample, _) => sample with { Cadence = cadence })));

    [Fact]
    public void A_day_on_lifts_and_slopes_is_no_ride() =>
        Assert.Equal("other", SportOf(TestRide.From().North(2000, 4, climb: 600).South(2000, 10, climb: -600)));

    [Theory]
    [InlineData("Skating by the lake", "other")]
    [InlineData("Sunday club run", "ride")]
    public void A_title_rules_a_guess_out_only_with_a_sport_that_is_never_guessed(string title, string sport) =>
        Assert.Equal(sport, SportOf(TestRide.From().North(4000), title));

    private static string SportOf(TestRide ride, string title = "Lake loop") => Read.One(XmlFixtures.Gpx(ride.ToSamples(), title)).Sport;
}
