using Microsoft.AspNetCore.DataProtection;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Data;

internal static class Database
{
    public static string PathOf(Settings settings) => Path.GetFullPath(Path.Combine(settings.DataDirectory, "routeviewer.db"));

    public static IServiceCollection AddDatabase(this IServiceCollection services, Settings settings)
    {
        var connection = new SqliteConnectionStringBuilder { DataSource = PathOf(settings) }.ToString();
        services.AddDbContextPool<AppDb>(options => options.UseSqlite(connection));
        services.AddDataProtection().SetApplicationName("RouteViewer").PersistKeysToDbContext<AppDb>();
        return services;
    }

    /// <summary>Whether a save failed because a value that must be unique was there already.</summary>
    public static bool IsDuplicate(DbUpdateException error) => error.InnerException is SqliteException { SqliteExtendedErrorCode: SQLitePCL.raw.SQLITE_CONSTRAINT_UNIQUE };

    /// <summary>Creates the database, or brings it up to this version.</summary>
    public static async Task Prepare(IServiceProvider services)
    {
        var path = PathOf(services.GetRequiredService<Settings>());
        await using var scope = services.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<AppDb>().Database;
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            await db.MigrateAsync();

            // SQLite's default of synchronous=FULL then syncs the log at every commit: an answered request is on disk.
            await db.ExecuteSqlRawAsync("PRAGMA journal_mode=WAL");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or SqliteException)
        {
            throw new StartupException($"The database {path} cannot be opened: {error.Message} Check the setting {Settings.Section}:DataDirectory.");
        }
    }
}
