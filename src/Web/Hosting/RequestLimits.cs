using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using RouteViewer.Web.Controllers.Filters;

namespace RouteViewer.Web.Hosting;

internal static class RequestLimits
{
    public const string Uploads = "uploads";
    public const string SignIns = "sign-ins";

    /// <summary>How many of one client's requests under <see cref="TakesTurnsAttribute"/> run together.</summary>
    public static readonly int TurnsAtOnce = Math.Max(2, Environment.ProcessorCount / 2);

    /// <summary>Enough for any form or JSON body. Only actions that take files raise it.</summary>
    public const int OrdinaryBodyBytes = 1 << 20;

    public static IServiceCollection AddRequestLimits(this IServiceCollection services, UploadLimits limits) => services
        .Configure<KestrelServerOptions>(kestrel => kestrel.Limits.MaxRequestBodySize = OrdinaryBodyBytes)
        .AddSingleton(_ => PartitionedRateLimiter.Create<HttpContext, string>(context => RateLimitPartition.GetConcurrencyLimiter(
            ClientOf(context.Connection.RemoteIpAddress), _ => new ConcurrencyLimiterOptions { PermitLimit = TurnsAtOnce, QueueLimit = int.MaxValue })))
        .AddRateLimiter(limiter =>
        {
            limiter.AddPolicy(Uploads, context => PerMinute(context, limits.UploadsPerMinute));
            limiter.AddPolicy(SignIns, context => PerMinute(context, limits.SignInsPerMinute));
            limiter.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
            limiter.OnRejected = (rejected, _) =>
            {
                var wait = rejected.Lease.TryGetMetadata(MetadataName.RetryAfter, out var after) ? after : TimeSpan.FromMinutes(1);
                rejected.HttpContext.Response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);
                return ValueTask.CompletedTask;
            };
        });

    /// <summary>
    /// An upload's size limit is raised before anything can refuse it. Within the limit, Kestrel reads on for five seconds after a refusal;
    /// past it, it hangs up at once on a sender who may not have seen the answer.
    /// </summary>
    public static IApplicationBuilder UseRequestLimits(this IApplicationBuilder app, UploadLimits limits) => app
        .Use((http, next) =>
        {
            if (http.GetEndpoint()?.Metadata.GetMetadata<TakesFilesAttribute>() is not null && http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
            {
                body.MaxRequestBodySize = limits.MaxUploadBytes;
            }

            return next(http);
        })
        .UseRateLimiter();

    private static RateLimitPartition<string> PerMinute(HttpContext context, int permits) =>
        RateLimitPartition.GetFixedWindowLimiter(
            ClientOf(context.Connection.RemoteIpAddress),
            _ => new FixedWindowRateLimiterOptions { PermitLimit = permits, Window = TimeSpan.FromMinutes(1) });

    /// <summary>One IPv6 client has a whole /64 to pick addresses from.</summary>
    private static string ClientOf(IPAddress? address) =>
        address is { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false }
            ? Convert.ToHexString(address.GetAddressBytes(), 0, 8)
            : address?.MapToIPv4().ToString() ?? "";
}
