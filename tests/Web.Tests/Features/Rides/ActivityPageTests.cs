using System.Text.Json.Nodes;
using System.Xml.Linq;
using RouteViewer.Web.Tests.Features.Library;

namespace RouteViewer.Web.Tests.Features.Rides;

public class ActivityPageTests
{
    [Fact]
    public async Task The_view_emits_the_line_at_the_centre_and_zoom_of_the_server()
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.Add(TestFile.Spin());
        var page = (await rider.Get($"/a/{id}")).Html;
        var map = JsonNode.Parse(page.QuerySelector("[data-map]")!.GetAttribute("data-map")!)!;

        Assert.True(JsonNode.DeepEquals((await rider.Get($"{Rider.Api}/{id}")).Json["map"], map["view"]));
        Assert.Equal(
            [(47, 8), (47.01799, 8)],
            Core.Geo.EncodedPolyline.Decode((string)map["lines"]![0]!["segments"]![0]!).Select(at => (at.Latitude, at.Longitude))
        );
        Assert.NotEmpty(page.QuerySelectorAll(".plot-elevation path"));
    }

    [Fact]
    public async Task Text_from_a_file_stays_text_in_the_page_and_the_chart()
    {
        const string Name = "</title><script>alert(1)</script> \"&' ]]>";
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.DropOne(TestFile.Spin(name: System.Security.SecurityElement.Escape(Name)) with { Name = "<b>x.gpx" });

        foreach (var page in new[] { (await rider.Get($"/a/{id}")).Html, (await rider.Get("/")).Html })
        {
            Assert.Contains(Name, page.QuerySelector("main")!.TextContent);
            Assert.Empty(page.QuerySelectorAll("script:not([src]), b, [style]"));
        }

        Assert.Equal(Name, XElement.Parse((await rider.Get($"/a/{id}/elevation.svg")).Text).Elements().First().Value);
    }

    [Fact]
    public async Task A_flat_ride_looks_flat()
    {
        using var rider = (await TestSite.Shared).Rider();
        var page = (await rider.Get($"/a/{await rider.Add(TestFile.Gpx(TestRide.From().North(2000, climb: 4)))}")).Html;
        var heights = page.QuerySelectorAll(".plot-elevation .ticks-y text").Select(tick => double.Parse(tick.TextContent, null)).ToList();
        Assert.True(heights.Max() - heights.Min() >= 75);
    }

    [Fact]
    public async Task An_indoor_ride_has_charts_over_time_and_no_map()
    {
        using var rider = (await TestSite.Shared).Rider();
        var indoors = TestRide.From().Stand(900).With((sample, _) => sample with { Position = null, Elevation = null, HeartRate = 140 });
        var page = (await rider.Get($"/a/{await rider.Add(TestFile.Of("turbo.tcx", XmlFixtures.Tcx(indoors.ToSamples())))}")).Html;

        Assert.Null(page.QuerySelector("#map"));
        Assert.Equal("Heart rate in bpm over time", Assert.Single(page.QuerySelectorAll(".chart .plot")).GetAttribute("aria-label"));
    }

    [Fact]
    public async Task A_three_hour_ride_with_its_scripts_and_styles_is_four_files_of_under_120_kilobytes()
    {
        using var rider = (await TestSite.Shared).Rider();
        var (random, ride) = (new Random(3), TestRide.From());
        for (var (leg, bearing) = (0, 0.0); leg < 1080; leg++)
        {
            ride.Go(bearing += random.Next(-40, 41), 75, speed: 7.5, climb: (4 * Math.Sin(leg / 30.0)) + random.NextDouble() - 0.5);
        }

        var id = await rider.Add(
            TestFile.Gpx(
                ride.With(
                    (sample, i) =>
                        sample with
                        {
                            HeartRate = 140 + (i / 60 % 25),
                            Cadence = random.Next(70, 100),
                            Power = random.Next(0, 400),
                        }
                )
            )
        );
        var page = (await rider.Get($"/a/{id}")).Html;
        var files = page.QuerySelectorAll("script[src], link[rel=stylesheet]")
            .Select(element => element.GetAttribute("src") ?? element.GetAttribute("href")!)
            .Append($"/a/{id}")
            .ToList();
        Assert.Equal(4, files.Count);

        var answers = await Task.WhenAll(files.Select(file => rider.Get(file, ("Accept-Encoding", "gzip, br"))));
        Assert.InRange(answers.Sum(answer => answer.Expect(200).Bytes.Length), 50_000, 120_000);
    }

    [Fact]
    public async Task A_form_without_its_anti_forgery_token_changes_nothing()
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.DropOne(TestFile.Spin());

        (await rider.Send(HttpMethod.Post, $"/a/{id}/delete", new FormUrlEncodedContent([]))).Expect(400);
        (await rider.Send(HttpMethod.Post, "/upload", Rider.Multipart(TestFile.Spin(day: 1)))).Expect(400);
        (await rider.Delete(id)).Expect(400);
        Assert.Single((await rider.Get("/")).Html.QuerySelectorAll(".ride-card"));
    }

    [Theory, InlineData("/a/NoSuchRide0123456789"), InlineData("/nowhere"), InlineData("/error/500")]
    public async Task A_wrong_address_gets_a_page_that_says_so(string path)
    {
        using var rider = (await TestSite.Shared).Rider();
        var answer = (await rider.Get(path)).Expect(404);
        Assert.Equal("A wrong turn", answer.Html.QuerySelector("h1")!.TextContent);
        Assert.Contains("frame-ancestors 'none'", answer.Header("Content-Security-Policy"));
    }

    [Fact]
    public async Task The_units_switch_leads_back_only_to_this_site()
    {
        using var rider = (await TestSite.Shared).Rider();
        Assert.Equal(rider.Url + "/", (await rider.Get("/units/imperial?back=//127.0.0.1:1/")).Url.ToString());
    }
}
