using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Storage;

internal static class StorageSetup
{
    public static IServiceCollection AddStorage(this IServiceCollection services, IConfiguration configuration)
    {
        services
            .AddSettings<StorageOptions>()
            .Require("DataDirectory", options => !string.IsNullOrWhiteSpace(options.DataDirectory), "must name a folder")
            .Require(
                "PostgresConnection",
                options => PostgresEngine.IsConnection(options.PostgresConnection),
                "must be empty or like Host=localhost;Database=routeviewer;Username=routeviewer;Password=…"
            );

        if (configuration[$"{Settings.Section}:PostgresConnection"] is { Length: > 0 } connection)
        {
            services.AddSingleton<IEngine>(_ => new PostgresEngine(connection)).AddDbContextPool<AppDb, PostgresDb>(UseEngine);
        }
        else
        {
            services
                .AddSingleton<IEngine>(provider => new SqliteEngine(provider.GetRequiredService<StorageOptions>().SqlitePath))
                .AddDbContextPool<AppDb>(UseEngine);
        }

        services
            .AddSettings<BackupOptions>("Backups")
            .Require("Backups:EveryHours", options => options.EveryHours is >= 1 and <= 10_000, "must be from 1 to 10000")
            .Require("Backups:Keep", options => options.Keep >= 1, "must be at least 1");
        services.AddSingleton<ScheduledBackups>().AddHostedService(provider => provider.GetRequiredService<ScheduledBackups>());
        services.AddDataProtection().SetApplicationName("RouteViewer").PersistKeysToDbContext<AppDb>();
        return services.AddScoped<Backups>().AddScoped<OriginalFiles>().AddSingleton<OwnerLocks>().AddHostedService<Housekeeping>();
    }

    private static void UseEngine(IServiceProvider provider, DbContextOptionsBuilder options) =>
        provider.GetRequiredService<IEngine>().Configure(options);
}
