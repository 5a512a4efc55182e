using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Services;

namespace RouteViewer.Web.Controllers.Filters;

/// <summary>Turns the exceptions that mean "no" into answers.</summary>
internal sealed class RefusalFilter : IExceptionFilter
{
    public void OnException(ExceptionContext context) => context.Result = context.Exception switch
    {
        RefusedException refused => Refusals.Of(context.HttpContext, refused.Status, refused.Message),
        DbUpdateConcurrencyException => Refusals.Of(
            context.HttpContext, StatusCodes.Status409Conflict, "This was changed somewhere else at the same moment. Reload it and try again."),
        BadHttpRequestException bad => Refusals.Of(context.HttpContext, bad.StatusCode, bad.Message),
        _ => null,
    };
}
