namespace RouteViewer.Web.Features.Upload;

/// <summary>Wakes the worker. The queue itself is in the database, so that it survives a restart.</summary>
internal sealed class ImportSignal : IDisposable
{
    /// <summary>The worker looks this often unasked, for files that another instance left when it stopped.</summary>
    public static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    private readonly SemaphoreSlim signal = new(0);

    /// <summary>Wakes the worker. One pending signal is enough, since the worker goes on until the queue is empty.</summary>
    public void Wake()
    {
        if (signal.CurrentCount == 0)
        {
            signal.Release();
        }
    }

    public Task Wait(CancellationToken cancel) => signal.WaitAsync(LongestWait, cancel);

    public void Dispose() => signal.Dispose();
}
