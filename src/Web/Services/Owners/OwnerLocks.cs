namespace RouteViewer.Web.Services.Owners;

/// <summary>Makes one owner's check-then-store steps take turns, so that a ride sent twice at once is still stored once.</summary>
internal sealed class OwnerLocks
{
    private readonly SemaphoreSlim[] stripes = [.. Enumerable.Range(0, 64).Select(_ => new SemaphoreSlim(1))];

    public async Task<IDisposable> Take(string ownerId, CancellationToken cancel)
    {
        var stripe = stripes[(uint)ownerId.GetHashCode() % stripes.Length];
        await stripe.WaitAsync(cancel);
        return new Turn(stripe);
    }

    private sealed class Turn(SemaphoreSlim stripe) : IDisposable
    {
        public void Dispose() => stripe.Release();
    }
}
