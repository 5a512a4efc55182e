using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace RouteViewer.Web.Shared;

/// <summary>Counts each request for the action against its address.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class RateLimitedAttribute(RequestKind kind) : Attribute
{
    public RequestKind Kind => kind;
}

/// <summary>Why a request got 429, for the error page to tell.</summary>
internal sealed record LimitRefusal(string Message);

internal static class RequestLimits
{
    /// <summary>The size limit for a form or JSON body. Only actions that take files raise it.</summary>
    public const int OrdinaryBodyBytes = 1 << 20;

    public static IServiceCollection AddRequestLimits(this IServiceCollection services) =>
        services
            .AddLimits<RateLimits>()
            .Configure<KestrelServerOptions>(kestrel => kestrel.Limits.MaxRequestBodySize = OrdinaryBodyBytes)
            .AddSingleton<ClientLimiter>();

    /// <summary>
    /// Enforces <see cref="RateLimitedAttribute"/>. The framework's middleware never disposes of its limiter, whose timer would keep a
    /// stopped site in memory.
    /// </summary>
    public static IApplicationBuilder UseRateLimits(this IApplicationBuilder app) =>
        app.Use(
            (http, next) =>
            {
                if (http.GetEndpoint()?.Metadata.GetMetadata<RateLimitedAttribute>() is not { Kind: var kind } || TryCount(http, kind))
                {
                    return next(http);
                }

                http.Response.StatusCode = StatusCodes.Status429TooManyRequests;
                http.Features.Set(new LimitRefusal(MessageFor(kind, http.RequestServices.GetRequiredService<RateLimits>())));
                return Task.CompletedTask;
            }
        );

    /// <summary>Counts an attempt to join a group. It is no attribute, since an upload may join too and an action has only one.</summary>
    /// <exception cref="ProblemException">The address has joined too often.</exception>
    public static void CountJoin(HttpContext http)
    {
        if (!TryCount(http, RequestKind.Join))
        {
            throw new ProblemException(ProblemKind.LockedOut, Tr("Too many attempts. Wait a minute and try again."));
        }
    }

    /// <summary>Counts the request against its address. Past the limit it sets Retry-After and gives false.</summary>
    public static bool TryCount(HttpContext http, RequestKind kind)
    {
        using var lease = http.RequestServices.GetRequiredService<ClientLimiter>().Count(ClientOf(http.Connection.RemoteIpAddress), kind);
        return IsGranted(lease, http.Response);
    }

    /// <summary>Sets Retry-After if the lease was refused.</summary>
    public static bool IsGranted(RateLimitLease lease, HttpResponse response)
    {
        if (!lease.IsAcquired)
        {
            var wait = lease.TryGetMetadata(MetadataName.RetryAfter, out var after) ? after : TimeSpan.FromMinutes(1);
            response.Headers.RetryAfter = Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);
        }

        return lease.IsAcquired;
    }

    /// <summary>The key that requests are counted under. An IPv6 client counts by its /64, from which it can pick any address.</summary>
    public static string ClientOf(IPAddress? address) =>
        address is { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false }
            ? Convert.ToHexString(address.GetAddressBytes(), 0, 8)
            : address?.MapToIPv4().ToString() ?? "";

    private static string MessageFor(RequestKind kind, RateLimits limits) =>
        kind switch
        {
            RequestKind.Report => TrCount(
                limits.ReportsPerHour,
                "This site takes {count} report an hour from one address. Try again later.",
                "This site takes {count} reports an hour from one address. Try again later."
            ),
            RequestKind.Upload => TrCount(
                limits.UploadsPerMinute,
                "This site takes {count} upload a minute from one address. Wait a minute, or send several files at once.",
                "This site takes {count} uploads a minute from one address. Wait a minute, or send several files at once."
            ),
            _ => Tr("Too many attempts. Wait a minute and try again."),
        };
}
