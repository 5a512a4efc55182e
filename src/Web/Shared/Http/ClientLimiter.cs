using System.Threading.RateLimiting;

namespace RouteViewer.Web.Shared;

/// <summary>How many requests of a kind one address may make.</summary>
internal sealed class RateLimits
{
    public int UploadsPerMinute { get; set; } = 60;
    public int SignInsPerMinute { get; set; } = 20;
    public int ReportsPerHour { get; set; } = 10;
    public int JoinsPerMinute { get; set; } = 60;
    public int CostlyPerMinute { get; set; } = 3000;
    public int MaxCostlyQueued { get; set; } = 300;
}

internal enum RequestKind
{
    Upload,
    SignIn,
    Report,
    Join,
    Costly,
}

/// <summary>Keeps count of each client's requests. A client is a key from <see cref="RequestLimits.ClientOf"/>.</summary>
internal sealed class ClientLimiter(RateLimits limits) : IDisposable
{
    /// <summary>How many of one client's requests under <see cref="CostlyAttribute"/> run together.</summary>
    public static readonly int MaxConcurrent = Math.Max(2, Environment.ProcessorCount / 2);

    private readonly PartitionedRateLimiter<(string Client, RequestKind Kind)> counts = PartitionedRateLimiter.Create(
        ((string Client, RequestKind Kind) request) =>
            RateLimitPartition.GetFixedWindowLimiter(request, _ => WindowOf(request.Kind, limits))
    );

    private readonly PartitionedRateLimiter<(string Client, bool IsStreamed)> turns = PartitionedRateLimiter.Create(
        ((string Client, bool IsStreamed) queue) =>
            RateLimitPartition.GetConcurrencyLimiter(queue, _ => new() { PermitLimit = MaxConcurrent, QueueLimit = limits.MaxCostlyQueued })
    );

    public RateLimitLease Count(string client, RequestKind kind) => counts.AttemptAcquire((client, kind));

    /// <summary>The turn ends when the lease is disposed of. A client whose queue is full gets none.</summary>
    public ValueTask<RateLimitLease> WaitForTurn(string client, bool isStreamed, CancellationToken cancel) =>
        turns.AcquireAsync((client, isStreamed), cancellationToken: cancel);

    public void Dispose()
    {
        counts.Dispose();
        turns.Dispose();
    }

    private static FixedWindowRateLimiterOptions WindowOf(RequestKind kind, RateLimits limits) =>
        new()
        {
            Window = kind == RequestKind.Report ? TimeSpan.FromHours(1) : TimeSpan.FromMinutes(1),
            PermitLimit = kind switch
            {
                RequestKind.Upload => limits.UploadsPerMinute,
                RequestKind.SignIn => limits.SignInsPerMinute,
                RequestKind.Report => limits.ReportsPerHour,
                RequestKind.Join => limits.JoinsPerMinute,
                _ => limits.CostlyPerMinute,
            },
        };
}
