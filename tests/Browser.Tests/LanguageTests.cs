namespace RouteViewer.Browser.Tests;

public class LanguageTests
{
    [Theory, InlineData("de-DE"), InlineData("ja-JP")]
    public async Task The_pages_fit_a_phone(string locale)
    {
        await using var visit = await Visit.Start(Visit.Phone, locale: locale);
        var id = await visit.Upload(TestFile.Gpx(TestFile.Loop()));
        await Expect(visit["html"]).ToHaveAttributeAsync("lang", locale[..2]);
        await visit.AssertAccessible();
        foreach (var path in new[] { "/", "/library", "/library/totals", "/account", $"/a/{id}/edit", $"/a/{id}/ride" })
        {
            await visit.Page.GotoAsync(path);
            Assert.True(await visit.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"), path);
        }
    }

    [Theory, InlineData("pl-PL"), InlineData("nl-NL")]
    public async Task A_table_with_long_headings_stays_inside_its_card(string locale)
    {
        static string Point(int minute) =>
            FormattableString.Invariant(
                $"""
                <Trackpoint><Time>{TestRide.Start.AddMinutes(minute):s}Z</Time>
                <Position><LatitudeDegrees>{47 + (minute * 0.004)}</LatitudeDegrees><LongitudeDegrees>8</LongitudeDegrees></Position>
                <AltitudeMeters>{400 + (minute * 5)}</AltitudeMeters><HeartRateBpm><Value>150</Value></HeartRateBpm>
                <Extensions><TPX><Watts>200</Watts></TPX></Extensions></Trackpoint>
                """
            );
        static string Track(int from) => $"<Track>{string.Concat(Enumerable.Range(from, 70).Select(Point))}</Track>";
        static string Lap(int from) => $"""<Lap StartTime="{TestRide.Start.AddMinutes(from):s}Z">{Track(from)}</Lap>""";
        var activity = $"""<Activity Sport="Biking">{Lap(0)}{Lap(70)}</Activity>""";

        await using var visit = await Visit.Start(Visit.Phone, locale: locale);
        await visit.Upload(
            TestFile.Of("laps.tcx", $"<TrainingCenterDatabase><Activities>{activity}</Activities></TrainingCenterDatabase>")
        );
        await Expect(visit["#laps thead th"]).ToHaveCountAsync(7);
        Assert.False(await visit[".card"].EvaluateAllAsync<bool>("cards => cards.some((card) => card.scrollWidth > card.clientWidth)"));
        await visit.AssertAccessible();
    }

    [Fact]
    public async Task The_switch_reaches_the_scripts_texts_and_a_typed_comma_is_understood()
    {
        await using var visit = await Visit.Start();
        var id = await visit.Upload(TestFile.Spin());
        await visit["footer summary"].ClickAsync();
        await visit.Link("Deutsch").ClickAsync();
        await Expect(visit[".headline"]).ToContainTextAsync("2,00 km");
        await visit.Ready();
        await Expect(visit[".leaflet-control-zoom-in"]).Not.ToHaveAttributeAsync("title", "Zoom in");
        await Expect(visit[".byline time"]).ToContainTextAsync("Samstag, 1. Juni 2024");

        await visit.Open($"/a/{id}/edit");
        await visit["[data-tool=crop] [data-field=toMeters]"].PressSequentiallyAsync("1,2");
        await visit["[data-tool=crop] .primary"].ClickAsync();
        await Expect(visit["[data-region=title] .byline"]).ToContainTextAsync("1,20 km");
    }
}
