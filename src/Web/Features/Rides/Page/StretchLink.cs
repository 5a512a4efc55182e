using RouteViewer.Core.Analysis;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>The query that selects a stretch on the activity page.</summary>
internal static class StretchLink
{
    public static string OfMeters(double from, double to) =>
        $"?fromMeters={Text.Plain(Math.Round(from, 1))}&toMeters={Text.Plain(Math.Round(to, 1))}";

    public static string OfSeconds(double from, double to) => $"?fromSeconds={Text.Plain(from)}&toSeconds={Text.Plain(to)}";

    /// <summary>The link to a stretch by distance where its samples cover some, else by time; null where they cover neither.</summary>
    public static string? Of(Profile profile, int from, int to) =>
        from < 0 || to >= profile.Count ? null
        : profile.Distance[to] > profile.Distance[from] ? OfMeters(profile.Distance[from], profile.Distance[to])
        : OfTime(profile, from, to);

    public static string? OfTime(Profile profile, int from, int to) =>
        profile.Elapsed[to] > profile.Elapsed[from] ? OfSeconds(profile.Elapsed[from], profile.Elapsed[to]) : null;
}
