using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;
using RouteViewer.Web.Storage;
using RouteViewer.Web.Tests.Features.Editing;

namespace RouteViewer.Web.Tests.Storage;

[Trait("Engine", "Sqlite")]
public class DiskTests
{
    [Fact]
    public async Task A_full_disk_gives_a_clear_error_and_damages_nothing()
    {
        using var store = new TestStore(sqlite: true);
        var disk = new Disk();
        await using var site = await TestSite.On(store, services => services.Intercept(disk));
        using Rider script = site.Rider(),
            browser = site.Rider();
        var id = await script.Add(TestFile.Spin());
        await browser.FormToken();
        var large = TestFile.Gpx(TestFile.Loop(day: 1));

        disk.IsFull = true;
        Assert.Contains("disk is full", (await script.Upload(large)).Expect(507).Detail);
        Assert.Contains("disk is full", (await browser.Drop(large)).Expect(507).Text);
        (await script.Get($"/a/{id}")).Expect(200);

        disk.IsFull = false;
        Assert.Equal(1, await site.Count(id, db => db.Uploads.Select(upload => upload.OwnerId)));
        Assert.Equal(16_000, await script.Meters(await script.Add(large)));
    }

    [Fact(Skip = "Only Linux has a device that is always full.", SkipUnless = nameof(IsLinux))]
    public void The_systems_own_error_for_a_full_disk_is_recognised()
    {
        using var full = File.OpenHandle("/dev/full", FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        Assert.True(StorageFaults.IsFull(Assert.Throws<IOException>(() => RandomAccess.Write(full, new byte[1], 0))));
    }

    [Theory, InlineData("/a/{0}/delete"), InlineData("/library/delete"), InlineData("/account/delete")]
    public async Task A_deleted_ride_lingers_in_no_file(string form)
    {
        await using var site = await TestSite.Start();
        using var rider = site.Rider();
        var id = await rider.DropOne(TestFile.Spin(name: "Secret Lane"));

        Assert.True(IsOnDisk(site, "Secret Lane"));
        (await rider.Submit(form.Replace("{0}", id), ("id", id))).Expect(200);
        Assert.False(IsOnDisk(site, "Secret Lane"));
    }

    [Fact]
    public async Task A_ride_deleted_during_a_long_read_is_gone_at_once_and_cleared_from_the_files_afterwards()
    {
        await using var site = await TestSite.Start();
        using var rider = site.Rider();
        var id = await rider.Add(TestFile.Spin(name: "Secret Lane"));
        await using (var backup = new SqliteConnection($"Data Source={site.Store.SqlitePath};Pooling=false"))
        {
            await backup.OpenAsync();
            await using var read = new SqliteCommand("BEGIN; SELECT count(*) FROM Activities", backup);
            await read.ExecuteNonQueryAsync();

            (await rider.Delete(id)).Expect(204);
            (await rider.Get($"/a/{id}")).Expect(404);
            Assert.True(IsOnDisk(site, "Secret Lane"));
        }

        await site.Run<Housekeeping>();
        Assert.False(IsOnDisk(site, "Secret Lane"));
    }

    [Fact]
    public async Task A_replaced_file_lingers_in_no_file()
    {
        await using var site = await TestSite.Start();
        using var rider = site.Rider();
        var id = await rider.Add(TestFile.Spin() with { Name = "secret-lane.gpx" });

        Assert.True(IsOnDisk(site, "secret-lane"));
        (await rider.Send(HttpMethod.Put, $"{Rider.Api}/{id}/file", new ByteArrayContent(TestFile.Spin(day: 1).Bytes))).Expect(200);
        Assert.False(IsOnDisk(site, "secret-lane"));
    }

    [Fact(Skip = "Permissions are checked on Linux.", SkipUnless = nameof(IsLinux)), System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public async Task Only_its_owner_can_read_the_database()
    {
        var files = Directory.GetFiles((await TestSite.Shared).Store.Directory, "routeviewer.db*");
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, Assert.Single(files.Select(File.GetUnixFileMode).Distinct()));
    }

    public static bool IsLinux => OperatingSystem.IsLinux();

    private static bool IsOnDisk(TestSite site, string text) =>
        Directory
            .GetFiles(site.Store.Directory)
            .Any(file => File.ReadAllBytes(file).AsSpan().IndexOf(System.Text.Encoding.UTF8.GetBytes(text)) >= 0);

    /// <summary>Stops the database from growing, which SQLite reports just as it does a full disk.</summary>
    private sealed class Disk : DbConnectionInterceptor
    {
        public bool IsFull { get; set; }

        public override async Task ConnectionOpenedAsync(
            DbConnection connection,
            ConnectionEndEventData eventData,
            CancellationToken cancellationToken = default
        )
        {
            await using var command = new SqliteCommand(
                IsFull ? "PRAGMA max_page_count=1" : "PRAGMA max_page_count=1000000",
                (SqliteConnection)connection
            );
            await command.ExecuteNonQueryAsync(cancellationToken);
        }
    }
}
