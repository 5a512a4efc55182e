namespace RouteViewer.Web.Storage;

/// <summary>Lets one caller at a time do a kind of work, in this process and across all instances.</summary>
internal abstract class WorkerLock(IEngine engine, string name) : IDisposable
{
    private readonly SemaphoreSlim local = new(1);

    public async Task Run(Func<Task> work, CancellationToken cancel)
    {
        await local.WaitAsync(cancel);
        try
        {
            await using var shared = await engine.Lock(name, cancel);
            await work();
        }
        finally
        {
            local.Release();
        }
    }

    public void Dispose() => local.Dispose();
}
