using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Cli;
using RouteViewer.Web.Storage;
using RouteViewer.Web.Tests.Cli;
using RouteViewer.Web.Tests.Features.Editing;

namespace RouteViewer.Web.Tests.Storage;

public class BackupTests : CommandTest
{
    private string Backup => PathOf("backup.db");

    [Fact]
    public Task A_backup_made_while_serving_brings_everything_back() => Move(fromSqlite: false, toSqlite: false);

    [
        Theory(Skip = TestStore.NoPostgres, SkipUnless = nameof(TestStore.HasPostgres), SkipType = typeof(TestStore)),
        Trait("Engine", "Postgres")
    ]
    [InlineData(true), InlineData(false)]
    public Task A_backup_moves_an_instance_between_the_engines(bool fromSqlite) => Move(fromSqlite, !fromSqlite);

    [Fact]
    public async Task The_key_of_a_deleted_ride_is_not_handed_out_again_after_a_restore()
    {
        await using var site = await TestSite.Start();
        using var rider = site.Rider();
        var whole = await rider.Add(TestFile.Spin());
        await rider.Delete(await rider.Split(whole, atMeters: 1000));
        await Succeeds(site.Store, "backup", Backup);
        using var store = new TestStore();
        await Succeeds(store, "restore", Backup);
        await using var restored = await TestSite.On(store);
        rider.Url = restored.Url;

        await rider.Add(TestFile.Spin(day: 1));

        Assert.Null((await rider.Get(Edits.Url(whole))).Json["history"]![0]!["splitOffId"]);
    }

    [Fact]
    public async Task Nothing_is_overwritten_unasked()
    {
        await using var site = await TestSite.Start();
        using var rider = site.Rider();
        var id = await rider.Add(TestFile.Spin());
        await Succeeds(site.Store, "backup", Backup);

        await Fails("--force", site.Store, "backup", Backup);
        await Fails("the database itself", site.Store, "backup", site.Store.SqlitePath, "--force");
        await Fails("in use already", site.Store, "restore", Backup);
        await Succeeds(site.Store, "backup", Backup, "--force");
        Assert.Equal(2000, await rider.Meters(id));
    }

    [Fact]
    public async Task A_backup_of_the_wrong_folder_or_database_is_refused_and_spares_the_last_one()
    {
        using var store = new TestStore();
        await File.WriteAllTextAsync(Backup, "Last night's");
        await Fails("no database", store, "backup", Backup, "--force");
        Assert.Empty(Directory.GetFiles(store.Directory));
        Assert.Equal("Last night's", await File.ReadAllTextAsync(Backup));
    }

    [Fact]
    public async Task A_backup_with_one_wrong_bit_a_missing_end_or_a_later_format_is_refused()
    {
        await using var site = await TestSite.Start();
        using var rider = site.Rider();
        await rider.Add(TestFile.Spin(name: "Lake loop"));
        await Succeeds(site.Store, "backup", Backup);
        var good = await File.ReadAllBytesAsync(Backup);
        byte[] Changed(ReadOnlySpan<byte> lastOf)
        {
            var bytes = good.ToArray();
            bytes[good.AsSpan().LastIndexOf(lastOf) + lastOf.Length - 1] ^= 2;
            return bytes;
        }

        using var store = new TestStore();
        foreach (
            var (bytes, reason) in new[]
            {
                (Changed("Lake loop"u8), "damaged"),
                (good[..^200], "damaged"),
                (Changed("backup 1"u8), "newer RouteViewer"),
            }
        )
        {
            await Fails(reason, store, "restore", Save(new TestFile("bad.db", bytes)));
        }

        await Succeeds(store, "restore", Backup);
    }

    [
        Theory,
        InlineData("empty", "not a RouteViewer backup"),
        InlineData("text", "not a RouteViewer backup"),
        InlineData("cut", "damaged"),
        InlineData("newer", "newer RouteViewer")
    ]
    public async Task A_file_that_cannot_be_restored_is_refused_and_leaves_the_instance_empty(string fault, string reason)
    {
        using var store = new TestStore();
        var fixture = await File.ReadAllBytesAsync(ReleasedTests.Unpack(ReleasedTests.Versions.First(), PathOf("good.db")));
        await File.WriteAllBytesAsync(
            Backup,
            fault switch
            {
                "empty" => [],
                "text" => TestFile.Spin().Bytes,
                "cut" => fixture[..(fixture.Length / 2)],
                _ => fixture,
            }
        );
        if (fault == "newer")
        {
            await using var file = SqliteEngine.Open(Backup, SqliteOpenMode.ReadWrite);
            await file.Database.ExecuteSqlRawAsync("INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Later', '99')");
        }

        await Fails(reason, store, "restore", Backup);
        await Succeeds(store, "restore", PathOf("good.db"));
    }

    [Fact]
    public async Task A_setting_may_stand_before_the_command_and_an_empty_argument_is_named()
    {
        using var store = new TestStore(sqlite: true);
        string[] command = ["--RouteViewer:DataDirectory", store.Directory, "backup", Backup];
        Assert.True(CommandLine.Handles(command));
        Assert.False(CommandLine.Handles(command[..2]));
        Assert.Contains(store.SqlitePath, (await Run(command)).Error);
        await Fails("is empty", store, "backup", "");
    }

    [Fact, Trait("Engine", "Any")]
    public async Task Every_column_is_one_that_a_restore_copies()
    {
        await using var scope = (await TestSite.Shared).Services.CreateAsyncScope();
        var entities = scope.ServiceProvider.GetRequiredService<AppDb>().Model.GetEntityTypes();
        Assert.DoesNotContain(entities.SelectMany(entity => entity.GetProperties()), property => property.IsShadowProperty());
    }

    private async Task Move(bool fromSqlite, bool toSqlite)
    {
        using TestStore from = new(fromSqlite),
            to = new(toSqlite);
        await using var site = await TestSite.On(from);
        using Rider browser = site.Rider(),
            busy = site.Rider();
        var belongings = await Belongings.Store(site, browser);
        using var tracked = site.Rider();
        using var phone = await Phone.Of(tracked);
        var points = Phone.PointsOf(TestRide.From().North(4000));
        await phone.SendAll(points.Take(60));
        var backingUp = Task.Run(() => Succeeds(from, "backup", Backup));
        for (var day = 0; !backingUp.IsCompleted; day++)
        {
            await busy.Add(TestFile.Spin(day));
        }

        await backingUp;
        await (await TestSite.On(to)).DisposeAsync();
        await Succeeds(to, "restore", Backup);

        await using var restored = await TestSite.On(to);
        browser.Url = restored.Url;
        Assert.Contains(belongings.Name, (await browser.Get("/account")).Text);
        await belongings.AssertWhole(restored);

        phone.Stranger.Url = tracked.Url = restored.Url;
        await phone.SendAll(points.Skip(60));
        var tracker = (await tracked.Post($"{Phone.Api}/{phone.Id}/end", new { })).Expect(200).Json;
        Assert.Equal(101, (int?)(await tracked.Get($"{Rider.Api}/{tracker["activityId"]}")).Json["pointCount"]);
    }

    private static async Task Succeeds(TestStore store, params string[] command)
    {
        var (code, _, error) = await Run([.. command, .. await store.Arguments()]);
        Assert.Equal((0, ""), (code, error));
    }

    private static async Task Fails(string reason, TestStore store, params string[] command)
    {
        var (code, _, error) = await Run([.. command, .. await store.Arguments()]);
        Assert.Equal(1, code);
        Assert.Contains(reason, error);
    }
}
