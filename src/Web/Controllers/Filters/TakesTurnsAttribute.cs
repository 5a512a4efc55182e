using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Mvc.Filters;

namespace RouteViewer.Web.Controllers.Filters;

/// <summary>
/// For an action that may go through every activity of a list: those of one client take turns, and none is refused.
/// A turn ends before the answer is sent, so a slow download holds up nobody.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TakesTurnsAttribute : Attribute, IAsyncActionFilter
{
    public async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        var http = context.HttpContext;
        using var turn = await http.RequestServices.GetRequiredService<PartitionedRateLimiter<HttpContext>>().AcquireAsync(http, cancellationToken: http.RequestAborted);
        await next();
    }
}
