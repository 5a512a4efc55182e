namespace RouteViewer.Web.Tests.Hosting;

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
}
