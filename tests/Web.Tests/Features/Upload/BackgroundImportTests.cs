using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Tests.Features.Upload;

public class BackgroundImportTests
{
    private static TestFile Archive(int rides) =>
        new(
            "export.zip",
            Packing.Zip(
                Enumerable
                    .Range(0, rides)
                    .Select(day => ($"{day:000}.gpx", TestFile.Spin(day).Bytes))
                    .Append(("broken.gpx", "<gpx"u8.ToArray()))
            )
        );

    [Fact]
    public async Task An_archive_ends_in_a_report_that_only_its_owner_sees()
    {
        var site = await TestSite.Shared;
        using Rider rider = site.Rider(),
            stranger = site.Rider();
        var report = (await rider.Drop(Archive(3))).Expect(200).Url.AbsolutePath;

        Assert.Equal("3 added, 0 already here, 1 not added.", await Outcome(rider, report));
        (await stranger.Get(report)).Expect(404);
    }

    [Fact]
    public async Task An_import_that_a_restart_interrupts_goes_on_where_it_was()
    {
        await using var site = await TestSite.Start();
        using var rider = site.Rider();
        await site.Services.GetServices<IHostedService>().OfType<ImportWorker>().Single().StopAsync(default);
        var report = (await rider.Drop(Archive(5))).Expect(200).Url.AbsolutePath;
        await using (var scope = site.Services.CreateAsyncScope())
        {
            using var stop = new CancellationTokenSource();
            var (db, saves) = (scope.ServiceProvider.GetRequiredService<AppDb>(), 0);
            db.SavedChanges += (_, _) => (++saves == 2 ? stop : null)?.Cancel();
            await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
                scope.ServiceProvider.GetRequiredService<BackgroundImports>().ReadNext(stop.Token)
            );
            Assert.Equal(2, await db.Activities.CountAsync());
        }

        Assert.NotNull((await rider.Get("/")).Html.QuerySelector($"a[href='{report}']"));
        await site.Restart();

        Assert.Equal("5 added, 0 already here, 1 not added.", await Outcome(rider, report));
    }

    private static async Task<string> Outcome(Rider rider, string report)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (true)
        {
            if ((await rider.Get(report)).Html.QuerySelector("[data-import=done] [role=status]") is { } status)
            {
                return status.TextContent.Trim();
            }

            await Task.Delay(50, patience.Token);
        }
    }
}
