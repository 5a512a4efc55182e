using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.WebUtilities;
using RouteViewer.Web.Display;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Controllers.Filters;

/// <summary>Answers a refusal in the form that the caller reads: problem details for scripts, a page for people.</summary>
internal static class Refusals
{
    public static bool IsApi(PathString path) => path.StartsWithSegments("/api");

    public static bool WantsJson(HttpRequest request) =>
        IsApi(request.Path) || request.Headers.Accept.ToString().StartsWith("application/json", StringComparison.Ordinal);

    /// <summary>Whether the request has failed, and is being run again for its error page.</summary>
    public static bool IsUnderWay(HttpContext context) =>
        context.Features.Get<IStatusCodeReExecuteFeature>() is not null || context.Features.Get<IExceptionHandlerFeature>() is not null;

    public static IActionResult Of(HttpContext context, int status, string detail, bool? asJson = null)
    {
        if (status == StatusCodes.Status401Unauthorized)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
        }

        var problem = Problem(status, detail);
        return asJson ?? WantsJson(context.Request)
            ? Json(problem)
            : new ViewResult
            {
                ViewName = "Error",
                StatusCode = status,
                ViewData = new ViewDataDictionary<ProblemDetails>(new EmptyModelMetadataProvider(), new()) { Model = problem },
            };
    }

    public static IActionResult BodyTooLarge(HttpContext context) => Of(
        context, StatusCodes.Status413PayloadTooLarge, $"A request without files can be at most {Text.Bytes(RequestLimits.OrdinaryBodyBytes)} here, so nothing was changed.");

    /// <summary>Reloading the error page of a plain form would only send the same form again.</summary>
    public static string ReloadAdvice(HttpRequest request) => WantsJson(request) ? "Reload it and try again." : "Go back, reload that page and try again.";

    public static ProblemDetails Problem(int status, string detail) =>
        new() { Status = status, Title = ReasonPhrases.GetReasonPhrase(status), Detail = detail };

    public static IActionResult Json(ProblemDetails problem) =>
        new JsonResult(problem) { StatusCode = problem.Status, ContentType = "application/problem+json" };

    /// <summary>For a query or body that could not be bound.</summary>
    public static IActionResult OfInvalidInput(ActionContext context)
    {
        var fields = context.ModelState.Where(field => field.Value?.Errors.Count > 0).Select(field => field.Key).ToList();
        var named = (fields.Exists(key => key.StartsWith('$')) ? fields.Where(key => key.StartsWith('$')) : fields)
            .Select(key => key.TrimStart('$', '.')).Where(key => key != "").ToList();
        return Of(context.HttpContext, StatusCodes.Status400BadRequest, named.Count == 0 || fields.Contains("")
            ? "The body must be a JSON object. See /openapi/v1.json for what it can hold."
            : $"The value of {string.Join(" and ", named)} is missing or not valid. See /openapi/v1.json for what it can be.");
    }
}
