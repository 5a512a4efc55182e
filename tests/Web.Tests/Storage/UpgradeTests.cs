using System.Reflection;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Internal;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;
using RouteViewer.Web.Tests.Cli;
using RouteViewer.Web.Tests.Features.Editing;
using RouteViewer.Web.Tests.Features.Library;

namespace RouteViewer.Web.Tests.Storage;

public class UpgradeTests : CommandTest
{
    private const string LaterId = "29990101000000_Later";

    [Fact]
    public async Task The_migrations_give_the_model()
    {
        await using var scope = (await TestSite.Shared).Services.CreateAsyncScope();
        Assert.False(scope.ServiceProvider.GetRequiredService<AppDb>().Database.HasPendingModelChanges());
    }

    [Fact]
    public async Task Every_migration_runs_wholly_in_its_transaction()
    {
        await using var scope = (await TestSite.Shared).Services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AppDb>();

        // SQLite changes this only outside a transaction. EF Core asks for it when it rebuilds a table.
        Assert.DoesNotContain("PRAGMA foreign_keys", db.GetService<IMigrator>().GenerateScript());
    }

    [Fact]
    public async Task A_database_that_a_later_version_has_migrated_is_left_alone()
    {
        using var store = new TestStore();
        string id;
        await using (var site = await TestSite.On(store))
        {
            using var rider = site.Rider();
            id = await rider.Add(TestFile.Spin(name: "Before"));
            Assert.DoesNotContain(site.Log, line => line.Contains("copied"));
        }

        await (await TestSite.On(store, AsLaterVersion)).DisposeAsync();

        Assert.Contains("newer RouteViewer", (await Assert.ThrowsAsync<SetupException>(() => TestSite.On(store))).Message);

        await using var again = await TestSite.On(store, AsLaterVersion);
        using var visitor = again.Rider();
        Assert.Equal("After", (string?)(await visitor.Get($"{Rider.Api}/{id}")).Json["name"]);
    }

    [Fact]
    public async Task The_copy_made_before_a_migration_is_the_way_back()
    {
        using TestStore store = new(),
            empty = new();
        Belongings belongings;
        await using (var site = await TestSite.On(store))
        {
            using var browser = site.Rider();
            belongings = await Belongings.Store(site, browser);
        }

        await (await TestSite.On(store, AsLaterVersion)).DisposeAsync();

        var copy = Path.Combine(store.Directory, "routeviewer.before-29990101000000.db");
        if (store.PostgresConnection is not "")
        {
            Assert.Equal(
                "",
                (
                    await Run([
                        "backup",
                        copy,
                        .. await store.Arguments($"PostgresConnection={store.PostgresConnection};Search Path=before_29990101000000"),
                    ])
                ).Error
            );
        }

        Assert.Equal("", (await Run(["restore", copy, .. await empty.Arguments()])).Error);
        await using var earlier = await TestSite.On(empty);
        await belongings.AssertWhole(earlier);
    }

    [Fact]
    public async Task Rides_that_were_edited_before_steps_kept_figures_are_recognised_by_their_originals()
    {
        await using var site = await TestSite.Start();
        using var rider = site.Rider();
        TestFile[] files = [TestFile.Spin(), Lists.Plan(TestRide.From().East(2000), "Plan")];
        string[] ids = [await rider.Add(files[0]), await rider.Add(files[1])];
        await rider.Edit(ids[0], new { type = "shiftTimes", seconds = 3600 });
        await rider.Edit(ids[1], new { type = "crop", fromMeters = 1000 });
        await using (var scope = site.Services.CreateAsyncScope())
        {
            await scope.ServiceProvider.GetRequiredService<AppDb>().Database.MigrateAsync("Initial");
        }

        await site.Restart();

        Assert.Equal(ids, (await rider.Upload(files)).Expect(200).Ids);
    }

    [Fact, Trait("Engine", "Sqlite")]
    public async Task A_start_that_was_killed_while_migrating_does_not_block_the_next()
    {
        using var store = new TestStore(sqlite: true);
        await (await TestSite.On(store)).DisposeAsync();
        await using (var file = SqliteEngine.Open(store.SqlitePath, SqliteOpenMode.ReadWrite))
        {
            await file.Database.ExecuteSqlRawAsync("INSERT INTO __EFMigrationsLock VALUES (1, '2024-06-01')");
        }

        await using var site = await TestSite.On(store, AsLaterVersion).WaitAsync(TimeSpan.FromMinutes(1));
        using var rider = site.Rider();
        (await rider.Upload(TestFile.Spin())).Expect(201);
    }

    private static void AsLaterVersion(IServiceCollection services) =>
        services
            .ConfigureDbContext<AppDb>(options => options.ReplaceService<IMigrationsAssembly, WithLater>(), ServiceLifetime.Singleton)
            .ConfigureDbContext<PostgresDb>(options => options.ReplaceService<IMigrationsAssembly, WithLater>(), ServiceLifetime.Singleton);

#pragma warning disable EF1001 // There is no public way to add one migration to those of an assembly.
    private sealed class WithLater(
        ICurrentDbContext context,
        IDbContextOptions options,
        IMigrationsIdGenerator ids,
        IDiagnosticsLogger<DbLoggerCategory.Migrations> log
    ) : MigrationsAssembly(context, options, ids, log)
    {
        public override IReadOnlyDictionary<string, TypeInfo> Migrations =>
            base.Migrations.Append(new(LaterId, typeof(Later).GetTypeInfo())).ToDictionary();
    }
#pragma warning restore EF1001

    [Migration(LaterId)]
    private sealed class Later : Migration
    {
        protected override void Up(MigrationBuilder migrationBuilder) =>
            migrationBuilder.Sql("""UPDATE "Activities" SET "Name" = 'After'""");
    }
}
