namespace RouteViewer.Web.Api;

/// <param name="Next">The cursor of the following page; null on the last.</param>
/// <param name="Total">How many match, on all pages together.</param>
internal sealed record ActivityListJson(IReadOnlyList<ActivityJson> Items, string? Next, int Total);
