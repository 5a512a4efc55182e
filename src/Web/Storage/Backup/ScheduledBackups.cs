using System.Globalization;
using Microsoft.EntityFrameworkCore;

namespace RouteViewer.Web.Storage;

internal sealed class BackupOptions
{
    /// <summary>Empty where scheduled backups are off.</summary>
    public string Directory { get; set; } = "";
    public int EveryHours { get; set; } = 24;
    public int Keep { get; set; } = 7;
}

/// <summary>The times in the files' names are the whole schedule, so it holds across restarts and instances.</summary>
internal sealed partial class ScheduledBackups(
    IServiceScopeFactory scopes,
    IEngine engine,
    BackupOptions options,
    TimeProvider clock,
    ILogger<ScheduledBackups> log
) : BackgroundService
{
    private const string NameFormat = "'routeviewer-'yyyyMMdd'T'HHmmss'Z.db'";

    private static readonly TimeSpan CheckPeriod = TimeSpan.FromMinutes(10);

    public bool IsOn => options.Directory is not "";

    public DateTime? Latest => Existing().Select(backup => (DateTime?)backup.Time).FirstOrDefault();

    /// <summary>Writes a backup if one is due, and only then deletes the oldest, and what a killed one left behind.</summary>
    public async Task Run(CancellationToken cancel)
    {
        await using var alone = await engine.Lock("backups", cancel);
        var now = clock.GetUtcNow().UtcDateTime;
        if (Latest > now.AddHours(-options.EveryHours))
        {
            return;
        }

        await using var scope = scopes.CreateAsyncScope();

        // A site that has lost its data must not push out the backups that would bring it back.
        if (!await scope.ServiceProvider.GetRequiredService<AppDb>().Users.AnyAsync(cancel))
        {
            return;
        }

        var path = Path.Combine(options.Directory, now.ToString(NameFormat, CultureInfo.InvariantCulture));
        await scope.ServiceProvider.GetRequiredService<Backups>().Write(path, overwrite: false, cancel);
        foreach (var old in Existing().Skip(options.Keep))
        {
            File.Delete(old.Path);
        }

        foreach (
            var cutOff in Directory
                .GetFiles(options.Directory, ".*.partial")
                .Where(file => File.GetLastWriteTimeUtc(file) < now.AddDays(-1))
        )
        {
            File.Delete(cutOff);
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // The first check waits too, so that a backup does not slow down a start.
        using var timer = new PeriodicTimer(CheckPeriod, clock);
        while (IsOn && await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await Run(stoppingToken);
            }
            catch (Exception error) when (!stoppingToken.IsCancellationRequested)
            {
                LogFault(error);
            }
        }
    }

    private static DateTime? TimeOf(string path) =>
        DateTime.TryParseExact(
            Path.GetFileName(path),
            NameFormat,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal,
            out var time
        )
            ? time
            : null;

    /// <summary>The newest first. One that a wrong clock dated in the future is left out, or no backup would be due.</summary>
    private IEnumerable<(string Path, DateTime Time)> Existing() =>
        from path in Directory.Exists(options.Directory)
            ? Directory.GetFiles(options.Directory, "*", new EnumerationOptions { IgnoreInaccessible = true })
            : []
        let time = TimeOf(path)
        where time <= clock.GetUtcNow().UtcDateTime.AddHours(1)
        orderby time descending
        select (path, time.Value);

    [LoggerMessage(LogLevel.Error, "The scheduled backup failed; it will be tried again in ten minutes")]
    private partial void LogFault(Exception error);
}
