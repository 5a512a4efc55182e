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
