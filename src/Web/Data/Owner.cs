using Microsoft.AspNetCore.Identity;

namespace RouteViewer.Web.Data;

/// <summary>Whoever uploaded something: a guest until a user name and password are added.</summary>
internal sealed class Owner : IdentityUser
{
    public DateTime CreatedAt { get; set; }

    public bool IsGuest => PasswordHash is null;

    /// <summary>Null until chosen; a browser that signs in takes it over.</summary>
    public bool? Imperial { get; set; }

    public int? MaxHeartRate { get; set; }
    public Visibility DefaultVisibility { get; set; } = Visibility.Link;

    public List<HiddenZone> Zones { get; set; } = [];

    /// <summary>Changes with the zones, which retires all that was derived from this owner's rides before.</summary>
    public Guid ViewStamp { get; set; } = Guid.NewGuid();

    public void RetireViews()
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
