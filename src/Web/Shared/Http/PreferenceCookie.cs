namespace RouteViewer.Web.Shared;

/// <summary>A cookie that remembers how this browser wants pages shown.</summary>
internal static class PreferenceCookie
{
    public static void Set(HttpContext context, string name, string value) =>
        context.Response.Cookies.Append(
            name,
            value,
            new CookieOptions
            {
                MaxAge = RequestIdentity.CookieLife,
                HttpOnly = true,
                SameSite = SameSiteMode.Lax,
                Secure = context.Request.IsHttps,
            }
        );
}
