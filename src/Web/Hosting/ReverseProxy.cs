using System.Net;
using Microsoft.AspNetCore.HttpOverrides;

namespace RouteViewer.Web.Hosting;

internal static class ReverseProxy
{
    /// <summary>Believes forwarded headers only from the configured proxies, and serves under the path base.</summary>
    public static void UseReverseProxy(this WebApplication app, Settings settings)
    {
        if (settings.TrustedProxies.Length > 0)
        {
            // Not X-Forwarded-Prefix, which most proxies pass on from the client unread.
            var forwarding = new ForwardedHeadersOptions
            {
                ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto | ForwardedHeaders.XForwardedHost,
                ForwardLimit = null,
            };
            forwarding.KnownProxies.Clear();
            forwarding.KnownIPNetworks.Clear();
            foreach (var proxy in settings.TrustedProxies)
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

        if (Uri.TryCreate(settings.PublicUrl, UriKind.Absolute, out var publicUrl) && publicUrl.Scheme == Uri.UriSchemeHttps)
        {
            // Cookies for that address are secure even behind a proxy that does not say how the request reached it.
            app.Use((context, next) =>
            {
                if (publicUrl.Authority.Equals(context.Request.Host.Value, StringComparison.OrdinalIgnoreCase))
                {
                    context.Request.Scheme = Uri.UriSchemeHttps;
                }

                return next(context);
            });
        }

        if (settings.PathBase.TrimEnd('/') is { Length: > 0 } pathBase)
        {
            // Links carry the base whether or not the proxy strips it from the request.
            app.UsePathBase(pathBase);
            app.Use((context, next) =>
            {
                context.Request.PathBase = pathBase;
                return next(context);
            });
        }
    }
}
