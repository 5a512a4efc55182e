using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Sync;

internal sealed class InboxLock(IEngine engine) : WorkerLock(engine, "inbox");

/// <summary>Scans the inbox when the system reports a change, and now and then, since network mounts report none.</summary>
internal sealed partial class InboxWorker(IServiceScopeFactory scopes, InboxLock alone, InboxOptions options, ILogger<InboxWorker> log)
    : SignalledWorker(log)
{
    private static readonly TimeSpan SettlingWait = TimeSpan.FromSeconds(1);

    private readonly SettlingFiles settling = new();

    public override async Task<TimeSpan> Run(CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var hasMore = false;
        await alone.Run(
            async () => hasMore = await scope.ServiceProvider.GetRequiredService<InboxScanner>().Scan(settling, cancel),
            cancel
        );
        return hasMore ? SettlingWait : TimeSpan.FromSeconds(options.RescanSeconds);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (!options.IsOn)
        {
            return;
        }

        using var watcher = new FileSystemWatcher { IncludeSubdirectories = true };
        watcher.Created += (_, _) => Wake();
        watcher.Changed += (_, _) => Wake();
        watcher.Renamed += (_, _) => Wake();
        try
        {
            watcher.Path = options.Directory;
            watcher.EnableRaisingEvents = true;
        }
        catch (Exception error) when (error is ArgumentException or IOException or UnauthorizedAccessException)
        {
            LogNotWatched(Log, error.Message);
        }

        await base.ExecuteAsync(stoppingToken);
    }

    [LoggerMessage(LogLevel.Warning, "The inbox cannot be watched, so new files are found only by rescanning: {Reason}")]
    private static partial void LogNotWatched(ILogger log, string reason);
}
