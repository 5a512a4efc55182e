using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Services;

/// <summary>Makes the absolute addresses that leave the site.</summary>
internal sealed class Links(Settings settings, IHttpContextAccessor accessor)
{
    /// <summary>The site's address, with no slash at the end.</summary>
    public string Root => settings.PublicUrl is "" && accessor.HttpContext?.Request is { } request
        ? $"{request.Scheme}://{request.Host}{request.PathBase}"
        : settings.PublicUrl.TrimEnd('/');

    public string Activity(string id) => $"{Root}/a/{id}";
}
