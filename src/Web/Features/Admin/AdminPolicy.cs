using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Admin;

internal static class AdminPolicy
{
    /// <summary>
    /// Answers everyone but an administrator's browser as if there were nothing under <c>/admin</c>. An API token is for rides alone.
    /// This is middleware because routing's 405 for a wrong method would come before any filter.
    /// </summary>
    public static IApplicationBuilder UseAdminPolicy(this IApplicationBuilder app) =>
        app.Use(
            async (http, next) =>
            {
                if (http.Request.Path.StartsWithSegments("/admin") && !await IsAdmin(http))
                {
                    http.Response.StatusCode = StatusCodes.Status404NotFound;
                    return;
                }

                await next(http);
            }
        );

    private static async Task<bool> IsAdmin(HttpContext http) =>
        RequestIdentity.BearerToken(http.Request) is null
        && http.User.OwnerId() is { } id
        && await http.RequestServices.GetRequiredService<AppDb>().Users.AnyAsync(user => user.Id == id && user.IsAdmin);
}
