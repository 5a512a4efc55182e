using System.IO.Compression;

namespace RouteViewer.Web.Tests.Pages;

public class KeptPageTests
{
    [Theory, InlineData("/a/{0}"), InlineData("/a/{0}/embed"), InlineData(Rider.Api + "/{0}/samples?maxPoints=100")]
    public async Task A_stranger_gets_the_same_answer_in_any_encoding_and_304_until_the_ride_changes(string output)
    {
        using Rider owner = (await TestSite.Shared).Rider(), visitor = (await TestSite.Shared).Rider();
        var id = await owner.Add(TestFile.Spin());
        var path = output.Replace("{0}", id);

        var plain = (await visitor.Get(path)).Expect(200);
        for (var i = 0; i < 2; i++)
        {
            var packed = await visitor.Get(path, ("Accept-Encoding", "gzip"));
            Assert.Equal(("gzip", plain.Header("Content-Type"), null), (packed.Header("Content-Encoding"), packed.Header("Content-Type"), packed.Header("Set-Cookie")));
            Assert.Equal(plain.Text, await new StreamReader(new GZipStream(new MemoryStream(packed.Bytes), CompressionMode.Decompress)).ReadToEndAsync(TestContext.Current.CancellationToken));
        }

        var known = ("If-None-Match", plain.Header("ETag")!);
        (await visitor.Get(path, known)).Expect(304);
        await owner.Patch(id, new { hideEndsMeters = 200 });
        Assert.NotEqual(plain.Text, (await visitor.Get(path, known)).Expect(200).Text);
        await owner.Patch(id, new { visibility = "private" });
        (await visitor.Get(path, known)).Expect(404);
    }

    [Fact]
    public async Task One_viewer_never_gets_the_page_that_was_made_for_another()
    {
        using Rider owner = (await TestSite.Shared).Rider(), other = (await TestSite.Shared).Rider(), stranger = (await TestSite.Shared).Rider();
        var path = $"/a/{await owner.DropOne(TestFile.Spin())}";
        await other.Register();

        Assert.Contains("Settings", (await other.Get(path)).Text);
        Assert.Contains("1.24", (await stranger.Get(path, ("Accept-Language", "en-US"))).Html.QuerySelector(".headline")!.TextContent);
        var page = await stranger.Get(path);
        Assert.Contains("2.00", page.Html.QuerySelector(".headline")!.TextContent);
        Assert.DoesNotMatch("Settings|Rename", page.Text);
        Assert.Contains("Rename", (await owner.Get(path)).Text);

        await other.Submit("/account/sign-out");
        Assert.Equal(page.Text, (await other.Get(path)).Text);
    }
}
