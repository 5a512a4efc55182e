using System.Security.Cryptography;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.DataProtection;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Accounts;

/// <summary>
/// Device cookies. Anyone can lock an account with wrong passwords, so the browsers that have been signed in to it get attempts of
/// their own.
/// </summary>
internal sealed class KnownBrowsers(IDataProtectionProvider protection, IHttpContextAccessor accessor) : IDisposable
{
    private const string Cookie = "routeviewer.known";

    /// <summary>A family may share one browser.</summary>
    private const int MaxAccounts = 8;

    private readonly IDataProtector protector = protection.CreateProtector(Cookie);
    private readonly PartitionedRateLimiter<string> attempts = PartitionedRateLimiter.Create<string, string>(ownerId =>
        RateLimitPartition.GetFixedWindowLimiter(ownerId, _ => new FixedWindowRateLimiterOptions
        {
            PermitLimit = AccountsSetup.MaxFailedSignIns,
            Window = TimeSpan.FromMinutes(AccountsSetup.LockoutMinutes),
        })
    );

    public void Remember(HttpContext http, string ownerId) =>
        http.Response.Cookies.Append(
            Cookie,
            protector.Protect(string.Join(' ', AccountsOf(http).Prepend(ownerId).Distinct().Take(MaxAccounts))),
            new CookieOptions
            {
                Path = $"{http.Request.PathBase}/account",
                MaxAge = RequestIdentity.CookieLife,
                HttpOnly = true,
                Secure = http.Request.IsHttps,
                SameSite = SameSiteMode.Strict,
            }
        );

    /// <summary>Takes one of the attempts that the account's known browsers share, if this is one and any is left.</summary>
    public bool TakeAttempt(string ownerId)
    {
        if (accessor.HttpContext is not { } http || (http.User.OwnerId() != ownerId && !AccountsOf(http).Contains(ownerId)))
        {
            return false;
        }

        using var lease = attempts.AttemptAcquire(ownerId);
        return lease.IsAcquired;
    }

    public void Dispose() => attempts.Dispose();

    private string[] AccountsOf(HttpContext http)
    {
        try
        {
            return http.Request.Cookies[Cookie] is { } value ? protector.Unprotect(value).Split(' ') : [];
        }
        catch (CryptographicException)
        {
            return [];
        }
    }
}
