namespace RouteViewer.Web.Storage;

/// <summary>
/// Makes one owner's check-then-store steps run one at a time, on all instances, so that a ride sent twice at once is still stored once.
/// </summary>
internal sealed class OwnerLocks(IEngine engine)
{
    /// <summary>
    /// Owners share these few locks, because on PostgreSQL each holder takes one connection for its lock and another for its work.
    /// </summary>
    private readonly SemaphoreSlim[] stripes = [.. Enumerable.Range(0, 16).Select(_ => new SemaphoreSlim(1))];

    public async Task<IAsyncDisposable> Take(string ownerId, CancellationToken cancel)
    {
        var stripe = stripes[(uint)ownerId.GetHashCode() % stripes.Length];
        await stripe.WaitAsync(cancel);
        try
        {
            return new Lease(stripe, await engine.Lock(ownerId, cancel));
        }
        catch
        {
            stripe.Release();
            throw;
        }
    }

    private sealed class Lease(SemaphoreSlim stripe, IAsyncDisposable? shared) : IAsyncDisposable
    {
        public ValueTask DisposeAsync()
        {
            stripe.Release();
            return shared?.DisposeAsync() ?? default;
        }
    }
}
