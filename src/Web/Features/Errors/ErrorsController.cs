using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Errors;

/// <summary>Gives a body to the errors that no action answered.</summary>
internal sealed class ErrorsController : Controller
{
    /// <summary>This action takes no parameter, because binding one would read the form of the request that failed.</summary>
    [Route("/error/{status:int}")]
    public IActionResult Show()
    {
        var fault = HttpContext.Features.Get<IExceptionHandlerFeature>();
        var path = fault?.Path ?? HttpContext.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalPath;
        var status =
            path is null ? StatusCodes.Status404NotFound
            : fault is not null && StorageFaults.IsFull(fault.Error) ? StatusCodes.Status507InsufficientStorage
            : Response.StatusCode;
        return ProblemResults.Of(HttpContext, status, DetailOf(status), ProblemResults.IsApi(path) || ProblemResults.WantsJson(Request));
    }

    private string DetailOf(int status) =>
        status switch
        {
            StatusCodes.Status404NotFound => Tr("There is nothing at this address. Check that the link is complete."),
            StatusCodes.Status405MethodNotAllowed => Tr("This address does not take that kind of request."),
            StatusCodes.Status415UnsupportedMediaType => Tr(
                "Send files as multipart/form-data, in a part named \"file\", and any other body as application/json."
            ),
            StatusCodes.Status429TooManyRequests when HttpContext.Features.Get<LimitRefusal>() is { } refusal => refusal.Message,
            StatusCodes.Status507InsufficientStorage => StorageFaults.Full,
            >= 500 => Tr("Something went wrong on the server. Nothing that you had stored is lost. Try again in a moment."),
            _ => Tr("The server could not make sense of this request."),
        };
}
