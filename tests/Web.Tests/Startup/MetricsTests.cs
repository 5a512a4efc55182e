namespace RouteViewer.Web.Tests.Startup;

[Trait("Engine", "Any")]
public class MetricsTests
{
    [Fact]
    public async Task Metrics_need_the_token_and_hold_nothing_that_a_request_said()
    {
        await using var site = await TestSite.Start("Metrics:Token=for-prometheus");
        using Rider rider = site.Rider(),
            prometheus = site.Rider();
        var id = await rider.Add(TestFile.Spin());
        await rider.Upload(TestFile.Of("diary.txt", ""));
        await rider.Get($"/a/{id}");
        await rider.Get("/diary");
        await rider.Send(new HttpMethod("diary"), $"/a/{id}");
        (await rider.Get("/metrics")).Expect(404);
        (await prometheus.Get("/metrics")).Expect(404);

        prometheus.Token = "for-prometheus";
        var text = (await prometheus.Get("/metrics")).Expect(200).Text;

        Assert.Contains("""routeviewer_request_duration_seconds_count{method="POST",route="/api/v1/activities",status="201"} 1""", text);
        Assert.Contains("""{method="GET",route="/a/{id}",status="200"} 1""", text);
        Assert.Matches("""routeviewer_files_refused_total\{cause="[a-z-]+"\} 1""", text);
        Assert.Matches(@"routeviewer_database_bytes [1-9]", text);
        Assert.DoesNotContain(id, text);
        Assert.DoesNotContain("diary", text, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public async Task Without_a_token_there_are_no_metrics()
    {
        using var visitor = (await TestSite.Shared).Rider();

        (await visitor.Get("/metrics", ("Authorization", "Bearer "))).Expect(404);
    }
}
