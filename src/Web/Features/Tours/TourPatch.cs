using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Tours;

/// <summary>What an owner can set of a tour. What is left out stays; null or empty text clears the description.</summary>
internal sealed class TourPatch
{
    public string? Name
    {
        get;
        set => field = value ?? "";
    }

    public string? Description
    {
        get;
        set => field = value ?? "";
    }

    public Visibility? Visibility { get; set; }

    /// <summary>All the days, in order. They must be the owner's own activities.</summary>
    public IReadOnlyList<string?>? ActivityIds { get; set; }
}
