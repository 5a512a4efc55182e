using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Startup;

internal static class ReverseProxy
{
    /// <summary>Believes forwarded headers only from the configured proxies, and serves under the path base.</summary>
    public static void UseReverseProxy(this WebApplication app)
    {
        var site = app.Services.GetRequiredService<SiteOptions>();
        if (site.TrustedProxies.Length > 0)
        {
            // X-Forwarded-Prefix is not trusted, because most proxies pass it on from the client unread.
            var forwarding = new ForwardedHeadersOptions
            {
                ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
                ForwardLimit = null,
            };
            forwarding.KnownProxies.Clear();
            forwarding.KnownIPNetworks.Clear();
            foreach (var proxy in site.TrustedProxies)
            {
                if (IPAddress.TryParse(proxy, out var address))
                {
                    forwarding.KnownProxies.Add(address);
                }
                else
                {
                    forwarding.KnownIPNetworks.Add(System.Net.IPNetwork.Parse(proxy));
                }
            }

            app.UseForwardedHeaders(forwarding);
        }

        if (Uri.TryCreate(site.PublicUrl, UriKind.Absolute, out var publicUrl) && publicUrl.Scheme == Uri.UriSchemeHttps)
        {
            // Cookies for that address are secure even behind a proxy that does not say how the request reached it.
            app.Use(
                (context, next) =>
                {
                    if (publicUrl.Authority.Equals(context.Request.Host.Value, StringComparison.OrdinalIgnoreCase))
                    {
                        context.Request.Scheme = Uri.UriSchemeHttps;
                    }

                    return next(context);
                }
            );
        }

        if (site.PathBase.TrimEnd('/') is { Length: > 0 } pathBase)
        {
            // Links carry the base whether or not the proxy strips it from the request.
            app.UsePathBase(pathBase);
            app.Use(
                (context, next) =>
                {
                    context.Request.PathBase = pathBase;
                    return next(context);
                }
            );
        }
    }
}
