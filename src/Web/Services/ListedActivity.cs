using RouteViewer.Core.Model;
using RouteViewer.Web.Data;

namespace RouteViewer.Web.Services;

/// <summary>An activity without its samples.</summary>
/// <param name="Key">The primary key, which never leaves the server.</param>
internal sealed record ListedActivity(
    long Key, string Id, string Name, string? Description, string? Author, IReadOnlyList<string> Tags,
    string Sport, ActivityKind Kind, Visibility Visibility, string? LineColor, ActivitySummary Summary)
{
    /// <summary>With the summary of the whole ride, which only its owner may be given.</summary>
    public static ListedActivity Of(StoredActivity row) => Of(row, ActivitySummary.FromJson(row.SummaryJson));

    public static ListedActivity Of(StoredActivity row, ActivitySummary summary) =>
        new(row.Id, row.PublicId, row.Name, row.Description, row.Author, row.Tags, row.Sport, row.Kind, row.Visibility, row.LineColor, summary);
}
