using RouteViewer.Core.Analysis;
using RouteViewer.Core.Hiding;
using RouteViewer.Core.Model;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Rides;

/// <summary>All of an activity that one viewer may see, and nothing else. Every output is made from one of these.</summary>
/// <param name="MayBeIndexed">Only an account's public ride may, so that an anonymous advertisement gains nothing here.</param>
/// <param name="Version">The cache key and ETag. It changes whenever anything in this record could.</param>
/// <param name="Owned">The details for the owner alone; null for any other viewer.</param>
internal sealed record VisibleActivity(
    ActivityDetails Details,
    Profile Profile,
    int MaxHeartRate,
    bool? OwnerIsImperial,
    bool MayBeIndexed,
    string Version,
    OwnerDetails? Owned
)
{
    public string Id => Details.Id;

    public Activity Activity => Profile.Activity;

    /// <summary>Whether there is a line that someone could follow. A game's roads are nowhere.</summary>
    public bool HasRoute =>
        Profile.Samples.Latitude.HasValues && Profile.Totals.DistanceMeters > 0 && Details.Variant != ActivityVariant.Virtual;
}

/// <summary>What only the owner is told.</summary>
internal sealed record OwnerDetails(
    long UploadId,
    string FileName,
    long FileLength,
    IReadOnlyList<HiddenArea> HiddenAreas,
    int Revision,
    Twin? Twin,
    Visibility? VisibilityBeforeTakedown
)
{
    public bool IsTakenDown => VisibilityBeforeTakedown is not null;
}

/// <summary>Another recording of the same ride, which counts in the totals.</summary>
internal sealed record Twin(string Id, bool IsShorter);
