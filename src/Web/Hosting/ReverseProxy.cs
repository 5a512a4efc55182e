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
            var forwarding = new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.All, ForwardLimit = null };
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
