namespace RouteViewer.Web.Shared;

/// <summary>
/// Marks an action that a phone's share sheet posts to. That has no anti-forgery token, so the browser's word is taken that no site
/// made the request.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ShareTargetAttribute : Attribute
{
    public static bool Admits(HttpContext http) =>
        http.GetEndpoint()?.Metadata.GetMetadata<ShareTargetAttribute>() is not null && http.Request.Headers["Sec-Fetch-Site"] == "none";
}
