namespace RouteViewer.Web.Shared;

/// <summary>How many bytes the caches may hold. They shrink on a small machine, or under a container's limit.</summary>
/// <param name="availableBytes">The most that the managed heap can take.</param>
internal sealed class CacheSizes(long availableBytes)
{
    private const long MostResultBytes = 128 << 20;

    public static CacheSizes OfThisMachine { get; } = new(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    public long Results => Math.Min(MostResultBytes, availableBytes / 16);

    public long Answers => Results / 4;
}
