using System.Security.Claims;

namespace RouteViewer.Web.Shared;

/// <summary>What a request says about who sends it.</summary>
internal static class RequestIdentity
{
    public const string BearerScheme = "Bearer";

    /// <summary>The longest that browsers keep a cookie.</summary>
    public static TimeSpan CookieLife { get; } = TimeSpan.FromDays(400);

    /// <summary>The id of the guest or account; null for a stranger.</summary>
    public static string? OwnerId(this ClaimsPrincipal user) => user.FindFirstValue(ClaimTypes.NameIdentifier);

    /// <summary>The API token, valid or not; null where none is sent.</summary>
    public static string? BearerToken(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        return header.StartsWith(BearerScheme, StringComparison.OrdinalIgnoreCase) ? header[BearerScheme.Length..].Trim() : null;
    }
}
