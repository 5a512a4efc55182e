using RouteViewer.Web.Data;

namespace RouteViewer.Web.Services.Owners;

/// <summary>Makes one owner's check-then-store steps take turns, on all instances, so that a ride sent twice at once is still stored once.</summary>
internal sealed class OwnerLocks(IEngine engine)
{
    /// <summary>Few, since on PostgreSQL each holder takes a connection for its lock and needs another for its work.</summary>
    private readonly SemaphoreSlim[] stripes = [.. Enumerable.Range(0, 16).Select(_ => new SemaphoreSlim(1))];

    public async Task<IAsyncDisposable> Take(string ownerId, CancellationToken cancel)
    {
        var stripe = stripes[(uint)ownerId.GetHashCode() % stripes.Length];
        await stripe.WaitAsync(cancel);
        try
        {
            return new Turn(stripe, await engine.Lock(ownerId, cancel));
        }
        catch
        {
            stripe.Release();
            throw;
        }
    }

    private sealed class Turn(SemaphoreSlim stripe, IAsyncDisposable? shared) : IAsyncDisposable
    {
        public ValueTask DisposeAsync()
        {
            stripe.Release();
            return shared?.DisposeAsync() ?? default;
        }
    }
}
