using Microsoft.Extensions.Caching.Memory;

namespace RouteViewer.Web.Services.Viewing;

/// <summary>
/// Holds what was worked out from activities. Nothing is ever invalidated: each key includes the version of the
/// activity that it was made from, so a change simply stops the old entries from being asked for.
/// </summary>
internal sealed class DerivedCache : IDisposable
{
    private const long MaxBytes = 128 << 20;
    private static readonly TimeSpan IdleLife = TimeSpan.FromMinutes(20);

    private readonly MemoryCache cache = new(new MemoryCacheOptions { SizeLimit = MaxBytes, CompactionPercentage = 0.3 });

    public T? Find<T>(object key) where T : class => cache.Get<T>(key);

    /// <summary>An entry too large for the cache counts as half of it, so that the longest rides are cached too, one at a time.</summary>
    public T Keep<T>(object key, T value, long bytes) =>
        cache.Set(key, value, new MemoryCacheEntryOptions { Size = Math.Min(bytes, MaxBytes / 2), SlidingExpiration = IdleLife });

    /// <param name="what">Tells it from all else that is made from the ride.</param>
    public T Derive<T>(VisibleActivity ride, object what, Func<T> make, Func<T, long> bytes) where T : class =>
        Find<T>((ride.Version, what)) ?? (make() is var made ? Keep((ride.Version, what), made, bytes(made)) : made);

    public string Text(VisibleActivity ride, object what, Func<string> make) => Derive(ride, what, make, text => text.Length * 2L);

    public void Dispose() => cache.Dispose();
}
