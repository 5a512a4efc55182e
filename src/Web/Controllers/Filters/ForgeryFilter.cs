using System.Security.Claims;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc.Filters;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Controllers.Filters;

/// <summary>Demands an anti-forgery token of every change that a page makes, or that rides on a browser's cookie.</summary>
internal sealed class ForgeryFilter(IAntiforgery antiforgery) : IAsyncAuthorizationFilter
{
    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        var hasToken = TokenAuthentication.TokenOf(http.Request) is not null;
        if (Refusals.IsUnderWay(http))
        {
            return;
        }

        if (hasToken && http.User.OwnerId() is null)
        {
            context.Result = Refusals.Of(http, StatusCodes.Status401Unauthorized, "This API token is not known here. It may have been revoked.");
        }
        else if (!(Refusals.IsApi(http.Request.Path) && (hasToken || http.User.OwnerId() is null)) && !await IsGenuine(http))
        {
            context.Result = Refusals.Of(http, StatusCodes.Status400BadRequest, $"The page is out of date, or cookies are blocked. {Refusals.ReloadAdvice(http.Request)}");
        }
    }

    /// <summary>A first upload turns a stranger into a guest, so a page that this browser got as a stranger stays valid.</summary>
    private async Task<bool> IsGenuine(HttpContext http)
    {
        var user = http.User;
        try
        {
            if (await antiforgery.IsRequestValidAsync(http))
            {
                return true;
            }

            http.User = new ClaimsPrincipal(new ClaimsIdentity());
            return await antiforgery.IsRequestValidAsync(http);
        }
        catch (AntiforgeryValidationException)
        {
            return false;
        }
        finally
        {
            http.User = user;
        }
    }
}
