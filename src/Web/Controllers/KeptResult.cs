using System.Security.Cryptography;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.ResponseCompression;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Controllers;

/// <summary>
/// An answer that many ask for at once, made and compressed for the first and sent as it is to the rest. It is kept under the
/// version of the ride that this viewer may see, so it cannot outlive a change.
/// </summary>
/// <param name="variant">Whatever else, apart from the address, the answer depends on. It must not depend on who asks.</param>
internal sealed class KeptResult(VisibleActivity ride, string variant, Func<IActionResult> make) : IActionResult
{
    public async Task ExecuteResultAsync(ActionContext context)
    {
        var (request, response, services) = (context.HttpContext.Request, context.HttpContext.Response, context.HttpContext.RequestServices);
        var cache = services.GetRequiredService<DerivedCache>();
        var compression = services.GetRequiredService<IResponseCompressionProvider>().GetCompressionProvider(context.HttpContext);
        var key = (ride.Version, request.GetEncodedUrl(), variant, compression?.EncodingName);
        if (cache.Find<Body>(key) is not { } body)
        {
            body = await Make(context, compression);
            cache.Keep(key, body, body.Bytes.Length + (key.Item2.Length * 2L));
        }

        response.Headers.Vary = "Accept-Encoding";
        if (response.Headers.ETag.Count == 0 && Conditional.IsKnown(context.HttpContext, body.Hash))
        {
            response.StatusCode = StatusCodes.Status304NotModified;
            response.ContentType = null;
            return;
        }

        (response.ContentType, response.ContentLength, response.Headers.ContentEncoding) = (body.ContentType, body.Bytes.Length, compression?.EncodingName);
        await response.Body.WriteAsync(body.Bytes);
    }

    private async Task<Body> Make(ActionContext context, ICompressionProvider? compression)
    {
        var response = context.HttpContext.Response;
        var (real, plain) = (response.Body, new MemoryStream());
        response.Body = plain;
        try
        {
            await make().ExecuteResultAsync(context);
        }
        finally
        {
            response.Body = real;
        }

        var packed = compression is null ? plain : new MemoryStream();
        if (compression is not null)
        {
            using var packer = compression.CreateStream(packed);
            plain.WriteTo(packer);
        }

        var bytes = packed.ToArray();
        return new Body(bytes, response.ContentType, Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 16));
    }

    private sealed record Body(byte[] Bytes, string? ContentType, string Hash);
}
