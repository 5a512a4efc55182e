using RouteViewer.Web.Data;

namespace RouteViewer.Web.Services.Browsing;

/// <summary>The activities that a list draws from: one owner's, or everyone's public ones as visitors may see them.</summary>
internal sealed record Shelf
{
    private readonly string? readerId;

    private Shelf(string? readerId) => this.readerId = readerId;

    public static Shelf Public { get; } = new(readerId: null);

    public bool IsPublic => readerId is null;

    /// <summary>A stranger's is empty.</summary>
    public static Shelf Of(string? ownerId) => new(ownerId ?? "");

    /// <summary>The one place that decides which listings a reader gets.</summary>
    public IQueryable<Listing> In(AppDb db) => readerId is { } ownerId
        ? db.Listings.Where(l => l.ReaderId == ownerId)
        : db.Listings.Where(l => l.ReaderId == null && l.Activity.Visibility == Visibility.Public
            && l.Revision == l.Activity.Revision && l.ViewStamp == l.Activity.Owner.ViewStamp);
}
