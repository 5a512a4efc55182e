using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging.Abstractions;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Startup;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Tests.Startup;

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

    [Fact]
    public void The_reader_that_it_waits_for_is_busy_only_while_it_reads()
    {
        var reader = new FileReader(new Core.Reading.ReadLimits(), NullLogger<FileReader>.Instance);
        var busy = false;
        using var file = new WatchedStream(TestFile.Spin().Bytes, () => busy |= reader.IsBusy);

        // The results are not read to their end, as when an upload is given up.
        using var results = reader.Read(file, "spin.gpx", CancellationToken.None).GetEnumerator();
        Assert.True(results.MoveNext());

        Assert.True(busy);
        Assert.False(reader.IsBusy);
    }

    private sealed class WatchedStream(byte[] bytes, Action onRead) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            onRead();
            return base.Read(buffer, offset, count);
        }
    }
}
