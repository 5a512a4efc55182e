using RouteViewer.Web.Features.Rides;

namespace RouteViewer.Web.Features.Library;

/// <param name="Next">The cursor of the following page; null on the last.</param>
/// <param name="Total">How many activities match, on all pages together.</param>
internal sealed record ActivityListJson(IReadOnlyList<ActivityJson> Items, string? Next, int Total);
