using RouteViewer.Core.Analysis;
using RouteViewer.Core.Hiding;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Services.Viewing;

/// <summary>All of an activity that one viewer may see, and nothing else. Every output is made from one of these.</summary>
/// <param name="Version">Differs whenever anything in here could: the key for caches and the ETag.</param>
/// <param name="Owned">Null unless the viewer is the owner.</param>
internal sealed record VisibleActivity(ListedActivity Listed, Profile Profile, int MaxHeartRate, bool? OwnerIsImperial, string Version, OwnersView? Owned)
{
    public string Id => Listed.Id;

    public Activity Activity => Profile.Activity;
}

/// <summary>What only the owner is told.</summary>
internal sealed record OwnersView(long UploadId, string FileName, long FileLength, IReadOnlyList<HiddenArea> HiddenAreas, int Revision);
