using Microsoft.AspNetCore.Mvc.Filters;

namespace RouteViewer.Web.Shared;

/// <summary>
/// Refuses a form that cannot be read. MVC would run the action all the same, with no argument bound, not even those in the address.
/// </summary>
internal sealed class PlainFormFilter : IAsyncAuthorizationFilter
{
    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        try
        {
            if (http.Request.HasFormContentType && !ProblemResults.IsErrorPage(http))
            {
                await http.Request.ReadFormAsync(http.RequestAborted);
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            context.Result = error is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge }
                ? ProblemResults.BodyTooLarge(http)
                : ProblemResults.Of(
                    http,
                    StatusCodes.Status400BadRequest,
                    Tr("The form was cut off, is malformed or has too many fields, so nothing was changed.")
                );
        }
    }
}
