using RouteViewer.Web.Tests.Editing;

namespace RouteViewer.Web.Tests.Storage;

[Trait("Engine", "Postgres")]
public class TwoInstancesTests
{
    [Fact(Skip = TestStore.NoPostgres, SkipUnless = nameof(TestStore.HasPostgres), SkipType = typeof(TestStore))]
    public async Task Two_instances_on_one_database_are_one_site()
    {
        using var store = new TestStore();
        await using TestSite one = await TestSite.On(store), two = await TestSite.On(store, $"DataDirectory={Path.Combine(store.Directory, "other")}");
        using Rider owner = one.Rider(), visitor = two.Rider();
        var id = await owner.DropOne(TestFile.Gpx(TestFile.Loop()));
        var name = await owner.Register();

        owner.Url = two.Url;
        Assert.Contains(name, (await owner.Get("/account")).Text);
        Assert.Contains("16.0", (await visitor.Get($"/a/{id}")).Html.QuerySelector(".headline")!.TextContent);

        owner.Url = one.Url;
        (await owner.Submit("/account/zones", ("latitude", "47"), ("longitude", "8"), ("radiusMeters", "800"))).Expect(200);
        Assert.DoesNotContain("16.0", (await visitor.Get($"/a/{id}")).Html.QuerySelector(".headline")!.TextContent);
        Assert.InRange(await visitor.Meters(id), 12_000, 14_400);
        (await owner.Submit($"/a/{id}/details", ("visibility", "private"))).Expect(200);
        (await visitor.Get($"/a/{id}")).Expect(404);

        // A ride sent to both at once is stored once.
        using Rider first = one.Rider(), second = two.Rider();
        first.Token = second.Token = await owner.MakeToken();
        for (var day = 1; day <= 10; day++)
        {
            Assert.Equal([200, 201], (await Task.WhenAll(first.Upload(TestFile.Spin(day)), second.Upload(TestFile.Spin(day)))).Select(answer => answer.Status).Order());
        }
    }
}
