using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Startup;

/// <summary>
/// Gives memory back to the system when the server falls idle, as a rider's own mostly is. The runtime collects garbage only while it
/// allocates, so whatever the start, an import or a crowd left behind would otherwise stay until the next visitor.
/// </summary>
internal sealed class IdleTrimmer(ResultCache cache) : BackgroundService
{
    /// <summary>A period that allocates less had no more than health checks and background polls in it.</summary>
    private const long IdleBytes = 1 << 20;

    /// <summary>About one upload and its view. Less garbage is not worth a pause.</summary>
    private const long WorthTrimmingBytes = 16 << 20;

    private static readonly TimeSpan Period = TimeSpan.FromSeconds(10);

    private long allocatedAtLastLook;
    private long allocatedAtLastTrim;
    private bool cacheHasShrunk;

    /// <summary>Decides, once in each period, whether to trim now.</summary>
    /// <param name="allocated">The bytes allocated since the process began.</param>
    /// <param name="cacheShrank">Whether cached results have expired in this period.</param>
    public bool IsDue(long allocated, bool cacheShrank)
    {
        var isIdle = allocated - allocatedAtLastLook < IdleBytes;
        allocatedAtLastLook = allocated;
        cacheHasShrunk |= cacheShrank;
        if (!isIdle || (!cacheHasShrunk && allocated - allocatedAtLastTrim < WorthTrimmingBytes))
        {
            return false;
        }

        (allocatedAtLastTrim, cacheHasShrunk) = (allocated, false);
        return true;
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Period);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            if (IsDue(GC.GetTotalAllocatedBytes(), cache.DropExpired()))
            {
                GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
                NativeHeap.Trim();
            }
        }
    }
}
