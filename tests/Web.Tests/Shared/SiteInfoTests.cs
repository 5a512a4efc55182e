namespace RouteViewer.Web.Tests.Shared;

[Trait("Engine", "Any")]
public class SiteInfoTests
{
    [Fact]
    public async Task The_hosts_name_contact_and_terms_are_on_every_page_also_on_errors()
    {
        using var store = new TestStore();
        var terms = Path.Combine(store.Directory, "terms.txt");
        await File.WriteAllTextAsync(terms, "Be <kind>.");
        await using var site = await TestSite.On(store, "Site:Name=Velo Club", "Site:Contact=host@club.example", $"Site:TermsFile={terms}");
        using var visitor = site.Rider();

        foreach (var page in new[] { await visitor.Get("/"), await visitor.Get("/a/gone") })
        {
            Assert.Contains("Velo Club", page.Html.Title);
            Assert.Equal(
                ["mailto:host@club.example", "/terms"],
                page.Html.QuerySelectorAll("footer > a").Select(a => a.GetAttribute("href"))
            );
        }

        Assert.Equal("Be <kind>.", (await visitor.Get("/terms")).Html.QuerySelector(".description")!.TextContent);
    }

    [Fact]
    public async Task A_site_that_says_nothing_of_itself_has_only_the_languages_in_its_footer()
    {
        using var visitor = (await TestSite.Shared).Rider();

        Assert.Contains("languages", (await visitor.Get("/")).Html.QuerySelector("footer")!.Children.Single().ClassList);
        (await visitor.Get("/terms")).Expect(404);
    }

    [Fact]
    public async Task Crawlers_are_kept_from_personal_pages_and_not_from_rides()
    {
        await using var site = await TestSite.Start("PathBase=/rides");
        using var crawler = site.Rider();

        var barred = (await crawler.Get("/rides/robots.txt"))
            .Text.Split('\n')
            .Where(line => line.StartsWith("Disallow: ", StringComparison.Ordinal))
            .Select(line => line[10..])
            .ToList();

        Assert.Contains("/rides/library", barred);
        Assert.DoesNotContain(barred, prefix => "/rides/a/abc".StartsWith(prefix, StringComparison.Ordinal));
    }
}
