using System.Data.Common;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Data;

internal static partial class Database
{
    public static string PathOf(Settings settings) => Path.GetFullPath(Path.Combine(settings.DataDirectory, "routeviewer.db"));

    public static IServiceCollection AddDatabase(this IServiceCollection services, Settings settings)
    {
        if (settings.PostgresConnection is "")
        {
            var engine = new SqliteEngine(PathOf(settings));
            services.AddSingleton<IEngine>(engine).AddDbContextPool<AppDb>(engine.Configure);
        }
        else
        {
            services.AddSingleton<IEngine>(new PostgresEngine(settings.PostgresConnection))
                .AddDbContextPool<AppDb, PostgresDb>(options => options.UseNpgsql(settings.PostgresConnection));
        }

        services.AddDataProtection().SetApplicationName("RouteViewer").PersistKeysToDbContext<AppDb>();
        return services.AddScoped<Backups>();
    }

    /// <summary>Creates the database, or copies it and brings it up to this version.</summary>
    /// <exception cref="StartupException">It cannot be opened, or is from a newer version.</exception>
    public static async Task Prepare(IServiceProvider services)
    {
        await using var scope = services.CreateAsyncScope();
        var (db, engine) = (scope.ServiceProvider.GetRequiredService<AppDb>(), services.GetRequiredService<IEngine>());
        try
        {
            await using var alone = await engine.BeginSetUp(db);
            var (applied, pending) = await MigrationsOf(db, $"The database {engine.Description}");
            if (pending is [var next, ..])
            {
                if (applied.Count > 0)
                {
                    LogCopy(services.GetRequiredService<ILogger<AppDb>>(), await engine.KeepCopy(db, $"before-{next.Split('_')[0]}"));
                }

                await engine.Migrate(db);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or DbException or System.Net.Sockets.SocketException)
        {
            throw new StartupException($"The database {engine.Description} cannot be opened: {error.Message}");
        }
    }

    /// <param name="what">Begins the sentence of a refusal.</param>
    /// <exception cref="StartupException">The database has a migration that this version does not know.</exception>
    public static async Task<(List<string> Applied, List<string> Pending)> MigrationsOf(AppDb db, string what)
    {
        List<string> applied = [.. await db.Database.GetAppliedMigrationsAsync()], known = [.. db.Database.GetMigrations()];
        return applied.Except(known).Any()
            ? throw new StartupException($"{what} was written by a newer RouteViewer, and has been left as it is. Use that version or a later one.")
            : (applied, [.. known.Except(applied)]);
    }

    [LoggerMessage(LogLevel.Information, "The database is being upgraded. It was first copied to {Copy}")]
    private static partial void LogCopy(ILogger log, string copy);
}
