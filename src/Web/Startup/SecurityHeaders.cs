using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Startup;

internal static class SecurityHeaders
{
    public static void UseSecurityHeaders(this WebApplication app)
    {
        var tiles = string.Join(
            ' ',
            app.Services.GetRequiredService<BaseMapOptions>().BaseMaps().Select(map => map.PolicySource()).Distinct()
        );
        var policy =
            "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; manifest-src 'self'; "
            + $"img-src 'self' data: {tiles}; form-action 'self'; base-uri 'none'";
        var unframed = policy + "; frame-ancestors 'none'";

        app.Use(
            (context, next) =>
            {
                context.Response.OnStarting(() =>
                {
                    var mayBeFramed = context.GetEndpoint()?.Metadata.GetMetadata<MayBeFramedAttribute>() is not null;
                    var headers = context.Response.Headers;
                    headers.ContentSecurityPolicy = mayBeFramed ? policy : unframed;
                    headers.XFrameOptions = mayBeFramed ? default : new("DENY");
                    headers.XContentTypeOptions = "nosniff";

                    // Tile servers demand a Referer. The origin alone satisfies them and keeps a secret link out of their logs.
                    headers["Referrer-Policy"] = "strict-origin";
                    return Task.CompletedTask;
                });
                return next(context);
            }
        );
    }
}
