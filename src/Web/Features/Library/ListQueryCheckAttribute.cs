using Microsoft.AspNetCore.Mvc.Filters;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Library;

/// <summary>Refuses a filter that could not be read, which would otherwise pass for none, and keeps lists out of shared caches.</summary>
internal sealed class ListQueryCheckAttribute : ActionFilterAttribute
{
    public override void OnActionExecuting(ActionExecutingContext context)
    {
        context.HttpContext.Response.Headers.CacheControl = "private, no-cache";
        if (context.ModelState.FirstOrDefault(field => field.Value?.Errors.Count > 0).Key is { } name)
        {
            throw ProblemException.Malformed(Tr($"The value of \"{name}\" is not valid."));
        }
    }
}
