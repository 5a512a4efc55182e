using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;
using RouteViewer.Web.Data;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Controllers;

internal static class Conditional
{
    /// <summary>
    /// Answers with something made from an activity, or with 304 where the caller has it. Browsers must ask every time
    /// and shared caches may keep nothing, so a change in what may be seen takes effect at once.
    /// </summary>
    /// <param name="variant">Whatever else, apart from the address, the answer depends on.</param>
    public static IActionResult Answer(this ControllerBase controller, VisibleActivity ride, Func<IActionResult> make, string variant = "")
    {
        controller.Guard(ride);
        return IsKnown(controller.HttpContext, ride.Version + variant) ? controller.StatusCode(StatusCodes.Status304NotModified) : make();
    }

    /// <summary>Gives the answer its ETag, and tells whether the caller has that one.</summary>
    public static bool IsKnown(HttpContext context, string version)
    {
        var tag = new EntityTagHeaderValue($"\"{version}\"");
        context.Response.Headers.ETag = tag.ToString();
        return context.Request.GetTypedHeaders().IfNoneMatch.Any(known => known.Compare(tag, useStrongComparison: false));
    }

    /// <summary>Keeps an answer out of shared caches and, unless the activity is public, out of search engines.</summary>
    public static void Guard(this ControllerBase controller, VisibleActivity ride)
    {
        controller.Response.Headers.CacheControl = "private, no-cache";
        if (ride.Listed.Visibility != Visibility.Public)
        {
            controller.Response.Headers["X-Robots-Tag"] = "noindex";
        }
    }
}
