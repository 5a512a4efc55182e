using System.Net;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Services;

/// <summary>Makes the absolute addresses that leave the site.</summary>
internal sealed class Links(Settings settings, IHttpContextAccessor accessor)
{
    public const int EmbedHeight = 520;

    /// <summary>The site's address, with no slash at the end.</summary>
    public string Root => settings.PublicUrl is "" && accessor.HttpContext?.Request is { } request
        ? $"{request.Scheme}://{request.Host}{request.PathBase}"
        : settings.PublicUrl.TrimEnd('/');

    public string Activity(string id) => $"{Root}/a/{id}";

    /// <summary>Other sites keep a picture for as long as its address stays the same, so the address has the ride's version in it.</summary>
    public string Preview(VisibleActivity ride) => $"{Activity(ride.Id)}/preview.png?v={ride.Version[..8]}";

    /// <summary>The HTML that puts an activity into another site's page.</summary>
    public string EmbedCode(ListedActivity activity, string width = "100%", int height = EmbedHeight) =>
        $"""<iframe src="{WebUtility.HtmlEncode(Activity(activity.Id))}/embed" title="{WebUtility.HtmlEncode(activity.Name)}" width="{width}" height="{height}" frameborder="0" loading="lazy" allowfullscreen></iframe>""";

    /// <summary>The id in an activity's address; null for any other.</summary>
    public static string? IdIn(string? url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var parsed) && parsed.AbsolutePath.TrimEnd('/').Split('/') is var path
            ? path switch { [.., "a", var id, "embed"] => id, [.., "a", var id] => id, _ => null }
            : null;
}
