using RouteViewer.Web.Features.Rides;

namespace RouteViewer.Web.Features.Editing;

/// <param name="Revision">What the next edit must be made from.</param>
/// <param name="History">The edits that can be undone, the newest first.</param>
/// <param name="SplitOff">The second part, in the answer to a split.</param>
internal sealed record EditsJson(int Revision, ActivityJson Activity, IReadOnlyList<PastEdit> History, ActivityJson? SplitOff);
