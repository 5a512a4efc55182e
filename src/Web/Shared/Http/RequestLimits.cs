using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace RouteViewer.Web.Shared;

/// <summary>How many requests of a kind one address may make.</summary>
internal sealed class RateLimits
{
    public int UploadsPerMinute { get; set; } = 60;
    public int SignInsPerMinute { get; set; } = 20;
}

internal static class RequestLimits
{
    public const string Uploads = "uploads";
    public const string SignIns = "sign-ins";

    /// <summary>How many of one client's requests under <see cref="LimitConcurrencyAttribute"/> run together.</summary>
    public static readonly int MaxConcurrentPerClient = Math.Max(2, Environment.ProcessorCount / 2);

    /// <summary>The size limit for a form or JSON body. Only actions that take files raise it.</summary>
    public const int OrdinaryBodyBytes = 1 << 20;

    public static IServiceCollection AddRequestLimits(this IServiceCollection services) =>
        services
            .AddLimits<RateLimits>()
            .Configure<KestrelServerOptions>(kestrel => kestrel.Limits.MaxRequestBodySize = OrdinaryBodyBytes)
            .AddSingleton(_ =>
                PartitionedRateLimiter.Create<HttpContext, string>(context =>
                    RateLimitPartition.GetConcurrencyLimiter(
                        ClientOf(context.Connection.RemoteIpAddress),
                        _ => new ConcurrencyLimiterOptions { PermitLimit = MaxConcurrentPerClient, QueueLimit = int.MaxValue }
                    )
                )
            )
            .AddRateLimiter(limiter =>
            {
                limiter.AddPolicy(Uploads, context => PerMinute(context, limits => limits.UploadsPerMinute));
                limiter.AddPolicy(SignIns, context => PerMinute(context, limits => limits.SignInsPerMinute));
                limiter.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
                limiter.OnRejected = (rejected, _) =>
                {
                    var wait = rejected.Lease.TryGetMetadata(MetadataName.RetryAfter, out var after) ? after : TimeSpan.FromMinutes(1);
                    rejected.HttpContext.Response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds)
                        .ToString(CultureInfo.InvariantCulture);
                    return ValueTask.CompletedTask;
                };
            });

    private static RateLimitPartition<string> PerMinute(HttpContext context, Func<RateLimits, int> permits) =>
        RateLimitPartition.GetFixedWindowLimiter(ClientOf(context.Connection.RemoteIpAddress), _ => new FixedWindowRateLimiterOptions
        {
            PermitLimit = permits(context.RequestServices.GetRequiredService<RateLimits>()),
            Window = TimeSpan.FromMinutes(1),
        });

    /// <summary>The key that requests are counted under. An IPv6 client counts by its /64, from which it can pick any address.</summary>
    private static string ClientOf(IPAddress? address) =>
        address is { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false }
            ? Convert.ToHexString(address.GetAddressBytes(), 0, 8)
            : address?.MapToIPv4().ToString() ?? "";
}
