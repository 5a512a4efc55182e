using Microsoft.AspNetCore.Identity;

namespace RouteViewer.Web.Storage;

/// <summary>Whoever uploaded something: a guest until a user name and password are added.</summary>
internal sealed class Owner : IdentityUser
{
    public DateTime CreatedAt { get; set; }

    public bool IsGuest => PasswordHash is null;

    /// <summary>Whether the owner prefers miles; null until they have chosen. A browser that signs in takes the choice over.</summary>
    public bool? Imperial { get; set; }

    public int? MaxHeartRate { get; set; }
    public Visibility DefaultVisibility { get; set; } = Visibility.Link;

    public List<HiddenZone> Zones { get; set; } = [];

    /// <summary>A value that changes with the owner's zones, which outdates everything that was cached or listed of their rides.</summary>
    public Guid ViewStamp { get; set; } = Guid.NewGuid();

    public void RenewViewStamp()
    {
        ViewStamp = Guid.NewGuid();
        MarkChanged();
    }

    /// <summary>Identity writes whole rows, and a sign-in under way must not put the old values back.</summary>
    public void MarkChanged() => ConcurrencyStamp = Guid.NewGuid().ToString();
}

internal sealed class ApiToken
{
    public long Id { get; set; }
    public required string OwnerId { get; set; }
    public required string Name { get; set; }

    /// <summary>SHA-256 of the token, which is random and long enough to need no salt.</summary>
    public required byte[] Hash { get; set; }

    public DateTime CreatedAt { get; set; }
}
