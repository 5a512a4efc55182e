using Microsoft.EntityFrameworkCore;
using RouteViewer.Core.Model;
using RouteViewer.Web.Data;

namespace RouteViewer.Web.Services.Owners;

internal sealed record Preferences(bool Imperial, int? MaxHeartRate, Visibility DefaultVisibility);

/// <summary>An owner's preferences and API tokens.</summary>
internal sealed class OwnerSettings(AppDb db, TimeProvider clock)
{
    public const int LowestMaxHeartRate = 100;
    public const int HighestMaxHeartRate = 240;
    private const int MaxTokens = 50;

    public Task<Owner> WithZones(string ownerId, CancellationToken cancel) =>
        db.Users.AsNoTracking().Include(owner => owner.Zones.OrderBy(zone => zone.Id)).SingleAsync(owner => owner.Id == ownerId, cancel);

    public Task<List<ApiToken>> Tokens(string ownerId, CancellationToken cancel) =>
        db.ApiTokens.AsNoTracking().Where(token => token.OwnerId == ownerId).OrderBy(token => token.Id).ToListAsync(cancel);

    public async Task Save(string ownerId, Preferences preferences, CancellationToken cancel)
    {
        if (preferences.MaxHeartRate is < LowestMaxHeartRate or > HighestMaxHeartRate)
        {
            throw RefusedException.Invalid($"A maximum heart rate lies between {LowestMaxHeartRate} and {HighestMaxHeartRate}.");
        }

        var owner = await db.Users.SingleAsync(owner => owner.Id == ownerId, cancel);
        (owner.Imperial, owner.MaxHeartRate, owner.DefaultVisibility) = (preferences.Imperial, preferences.MaxHeartRate, preferences.DefaultVisibility);
        owner.MarkChanged();
        await db.SaveChangesAsync(cancel);
    }

    /// <summary>The new token, which cannot be had again.</summary>
    public async Task<string> AddToken(string ownerId, string? name, CancellationToken cancel)
    {
        if (await db.ApiTokens.CountAsync(token => token.OwnerId == ownerId, cancel) >= MaxTokens)
        {
            throw RefusedException.Invalid($"You can have at most {MaxTokens} tokens. Revoke one first.");
        }

        var (token, row) = TokenAuthentication.Issue(ownerId, ActivityPatch.Line(name ?? "", "name", TextLimits.MaxTagLength) ?? "Token", clock.GetUtcNow().UtcDateTime);
        db.ApiTokens.Add(row);
        await db.SaveChangesAsync(cancel);
        return token;
    }

    public async Task RevokeToken(string ownerId, long tokenId, CancellationToken cancel)
    {
        if (await db.ApiTokens.Where(token => token.OwnerId == ownerId && token.Id == tokenId).ExecuteDeleteAsync(cancel) == 0)
        {
            throw new RefusedException(StatusCodes.Status404NotFound, "You have no such token.");
        }
    }
}
