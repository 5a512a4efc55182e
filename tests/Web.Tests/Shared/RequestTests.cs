namespace RouteViewer.Web.Tests.Shared;

public class RequestTests
{
    [Fact, Trait("Engine", "Any")]
    public async Task Static_files_are_fingerprinted_compressed_and_kept_for_good()
    {
        using var rider = (await TestSite.Shared).Rider();
        var stylesheet = (await rider.Get("/")).Html.QuerySelector("link[rel=stylesheet]")!.GetAttribute("href")!;
        Assert.Matches(@"^/lib/site\.\w{8,}\.css$", stylesheet);

        var answer = (await rider.Get(stylesheet, ("Accept-Encoding", "gzip"))).Expect(200);
        Assert.Equal(("gzip", true), (answer.Header("Content-Encoding"), answer.Header("Cache-Control")!.Contains("immutable")));
    }

    [Fact]
    public async Task A_NUL_in_a_query_or_a_form_is_no_fault_of_the_server()
    {
        using var rider = (await TestSite.Shared).Rider();
        Assert.InRange((await rider.Get("/explore?q=%00&sport=%00&tag=%00")).Status, 200, 499);
        Assert.InRange((await rider.SignIn("a\0b")).Status, 400, 499);
    }

    [Fact, Trait("Engine", "Any")]
    public async Task A_large_upload_that_is_turned_away_unread_is_told_why()
    {
        await using var site = await TestSite.Start("Limits:UploadsPerMinute=1");
        using Rider script = site.Rider(),
            browser = site.Rider();
        var (id, large) = (await script.Add(TestFile.Spin()), new TestFile("ride.gpx", new byte[20 << 20]));

        Assert.Contains("a minute", (await script.Upload(large)).Expect(429).Detail);
        Assert.Contains(
            "a minute",
            (await script.Send(HttpMethod.Put, $"{Rider.Api}/{id}/file", new ByteArrayContent(large.Bytes))).Expect(429).Detail
        );
        Assert.Contains("a minute", (await browser.Drop(large)).Expect(429).Text);
    }

    [Theory, Trait("Engine", "Any")]
    [InlineData("POST", "/nothing", 404), InlineData("POST", "/healthz", 405), InlineData("POST", "/api/v1/nothing", 404)]
    [InlineData("GET", "/", 400), InlineData("GET", "/library", 400), InlineData("POST", "/account/sign-in", 400)]
    public async Task A_form_that_cannot_be_read_gets_an_error_with_a_reason(string method, string path, int status)
    {
        using var rider = (await TestSite.Shared).Rider();
        var form = new StringContent("cut off")
        {
            Headers = { ContentType = new("multipart/form-data") { Parameters = { new("boundary", "b") } } },
        };
        var answer = await rider.Send(
            HttpMethod.Parse(method),
            path,
            form,
            ("Accept", "application/json"),
            ("RequestVerificationToken", await rider.FormToken())
        );
        Assert.Equal(status == 400, answer.Expect(status).Detail.Contains("form"));
    }

    [Fact, Trait("Engine", "Any")]
    public async Task A_form_past_the_limit_changes_nothing_and_names_the_limit()
    {
        using var rider = (await TestSite.Shared).Rider();
        var id = await rider.DropOne(TestFile.Spin());
        var form = new FormUrlEncodedContent([new("name", "Changed"), new("description", new string('a', 1 << 20))]);
        var answer = await rider.Send(
            HttpMethod.Post,
            $"/a/{id}/details",
            form,
            ("Expect", "100-continue"),
            ("RequestVerificationToken", await rider.FormToken())
        );
        Assert.Contains("1 MiB", answer.Expect(413).Text);
        Assert.Equal($"/a/{id}", answer.Html.QuerySelector("main .button")!.GetAttribute("href"));
        Assert.Equal("Test ride", (string?)(await rider.Get($"{Rider.Api}/{id}")).Json["name"]);
    }
}
