using Microsoft.AspNetCore.Mvc;

namespace RouteViewer.Web.Features.Errors;

internal static class ErrorsSetup
{
    public static IServiceCollection AddErrors(this IServiceCollection services) =>
        services.Configure<MvcOptions>(mvc => mvc.Filters.Add<ProblemFilter>());

    /// <summary>Sends every exception, and every error that has no body yet, to <see cref="ErrorsController"/>.</summary>
    public static IApplicationBuilder UseErrorPages(this IApplicationBuilder app) =>
        app.UseExceptionHandler("/error/500").UseStatusCodePagesWithReExecute("/error/{0}");
}
