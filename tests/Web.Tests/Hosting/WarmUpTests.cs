using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Tests.Hosting;

[Trait("Engine", "Any")]
public class WarmUpTests
{
    [Fact]
    public async Task Warming_up_comes_to_its_end_and_stores_nothing()
    {
        await using var site = await TestSite.Start("WarmUp=true");
        await site.Services.GetServices<IHostedService>().OfType<WarmUp>().Single().ExecuteTask!;

        await using var scope = site.Services.CreateAsyncScope();
        Assert.Empty(scope.ServiceProvider.GetRequiredService<AppDb>().Activities);
    }
}
