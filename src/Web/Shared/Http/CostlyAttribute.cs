using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Mvc.Filters;

namespace RouteViewer.Web.Shared;

/// <summary>
/// Marks an action that takes real work. One client's are limited by the minute and run a few at a time, with a bounded queue behind
/// them. Middleware would hold the slot until the answer has been sent; this frees it when the action ends, so the slow
/// download of a finished file blocks nobody.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class CostlyAttribute : Attribute, IAsyncActionFilter
{
    /// <summary>
    /// The action sends its answer while making it, as with a zip. These queue apart, so a slow download holds up no other work.
    /// </summary>
    public bool IsStreamed { get; init; }

    public async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
    {
        var http = context.HttpContext;
        using var turn = RequestLimits.TryCount(http, RequestKind.Costly) ? await WaitForTurn(http) : null;
        if (turn is not null && RequestLimits.IsGranted(turn, http.Response))
        {
            await next();
            return;
        }

        context.Result = ProblemResults.Of(
            http,
            StatusCodes.Status429TooManyRequests,
            Tr("Too many downloads, pictures or edits were asked for from your address. Wait a minute and try again.")
        );
    }

    private async Task<RateLimitLease> WaitForTurn(HttpContext http)
    {
        using var waiting = http.RequestServices.GetService<SiteMetrics>()?.TrackWait();
        return await http
            .RequestServices.GetRequiredService<ClientLimiter>()
            .WaitForTurn(RequestLimits.ClientOf(http.Connection.RemoteIpAddress), IsStreamed, http.RequestAborted);
    }
}
