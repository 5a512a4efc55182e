using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Data;
using RouteViewer.Web.Services;

namespace RouteViewer.Web.Controllers.Filters;

/// <summary>Turns the exceptions that mean "no" into answers.</summary>
internal sealed class RefusalFilter : IExceptionFilter
{
    public void OnException(ExceptionContext context) => context.Result = context.Exception switch
    {
        RefusedException refused => Refusals.Of(context.HttpContext, refused.Status, refused.Message),
        var error when error is DbUpdateConcurrencyException || StorageFaults.IsOrphan(error) => Refusals.Of(
            context.HttpContext, StatusCodes.Status409Conflict, $"This was changed somewhere else at the same moment. {Refusals.ReloadAdvice(context.HttpContext.Request)}"),
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => Refusals.BodyTooLarge(context.HttpContext),
        BadHttpRequestException bad => Refusals.Of(context.HttpContext, bad.StatusCode, bad.Message),
        var error when StorageFaults.IsBadText(error) => Refusals.Of(context.HttpContext, StatusCodes.Status400BadRequest, "Text cannot hold a NUL character."),
        _ => null,
    };
}
