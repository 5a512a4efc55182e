using System.Net;
using RouteViewer.Web.Features.Rides;

namespace RouteViewer.Web.Features.Sharing;

/// <summary>The addresses and the HTML by which other sites show a ride.</summary>
internal static class ShareLinks
{
    public const int EmbedHeight = 520;

    /// <summary>
    /// Other sites keep a picture for as long as its address stays the same, so the address has the ride's version in it.
    /// </summary>
    public static string Preview(this Links links, VisibleActivity ride) => $"{links.Activity(ride.Id)}/preview.png?v={ride.Version[..8]}";

    /// <summary>The HTML that puts an activity into another site's page.</summary>
    public static string EmbedCode(this Links links, ActivityDetails activity, string width = "100%", int height = EmbedHeight) =>
        $"""<iframe src="{WebUtility.HtmlEncode(links.Activity(activity.Id))}/embed" """
        + $"""title="{WebUtility.HtmlEncode(activity.Name)}" """
        + $"""width="{width}" height="{height}" frameborder="0" loading="lazy" allowfullscreen></iframe>""";

    /// <summary>The id in an activity's address; null for any other.</summary>
    public static string? IdIn(string? url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var parsed)
            ? parsed.AbsolutePath.TrimEnd('/').Split('/') switch
            {
                [.., "a", var id, "embed"] => id,
                [.., "a", var id] => id,
                _ => null,
            }
            : null;
}
