using Microsoft.Net.Http.Headers;

namespace RouteViewer.Web.Shared;

internal static class ETags
{
    /// <summary>Sets the response's ETag, and tells whether the request says that it has that version already.</summary>
    public static bool IsKnown(HttpContext context, string version)
    {
        var tag = new EntityTagHeaderValue($"\"{version}\"");
        context.Response.Headers.ETag = tag.ToString();
        return context.Request.GetTypedHeaders().IfNoneMatch.Any(known => known.Compare(tag, useStrongComparison: false));
    }
}
