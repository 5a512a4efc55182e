using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Mvc.Filters;

namespace RouteViewer.Web.Shared;

/// <summary>
/// Limits how many costly requests of one client run at once. Further ones wait in a queue, and none is rejected. The framework's
/// rate limiter would hold the slot until the answer has been sent; this frees it when the action ends, so a slow download blocks nobody.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class LimitConcurrencyAttribute : Attribute, IAsyncActionFilter
{
    public async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        var http = context.HttpContext;
        using var lease = await http
            .RequestServices.GetRequiredService<PartitionedRateLimiter<HttpContext>>()
            .AcquireAsync(http, cancellationToken: http.RequestAborted);
        await next();
    }
}
