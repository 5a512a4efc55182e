using System.Threading.Channels;

namespace RouteViewer.Web.Shared;

/// <summary>Background work that runs at start-up, whenever it is woken, and when it asks to.</summary>
internal abstract partial class SignalledWorker(ILogger log) : BackgroundService
{
    private static readonly TimeSpan RetryDelay = TimeSpan.FromSeconds(10);

    /// <summary>Bounds how often a stream of signals makes the work run.</summary>
    private static readonly TimeSpan ShortestRest = TimeSpan.FromMilliseconds(250);

    private readonly Channel<bool> signal = Channel.CreateBounded<bool>(1);

    protected ILogger Log => log;

    public void Wake() => signal.Writer.TryWrite(true);

    /// <summary>Does what is due, and returns the longest wait before the next run.</summary>
    public abstract Task<TimeSpan> Run(CancellationToken cancel);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                var wait = await Run(stoppingToken);
                await Task.Delay(ShortestRest, stoppingToken);
                await WaitForSignal(wait, stoppingToken);
            }
            catch (Exception) when (stoppingToken.IsCancellationRequested)
            {
                return;
            }
            catch (Exception error)
            {
                LogFault(log, error);
                await Task.Delay(RetryDelay, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "Background work failed; it will be tried again")]
    protected static partial void LogFault(ILogger log, Exception error);

    private async Task WaitForSignal(TimeSpan longest, CancellationToken cancel)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timeout.CancelAfter(longest);
        Task read = signal.Reader.ReadAsync(timeout.Token).AsTask();
        await read.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
