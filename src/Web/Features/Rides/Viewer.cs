using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

/// <summary>The person who asks for a ride.</summary>
/// <param name="AsVisitor">An owner gets what everyone else would, though a private ride still opens for them.</param>
internal readonly record struct Viewer(string? OwnerId, bool AsVisitor = false)
{
    public static Viewer Of(HttpContext context) => new(context.User.OwnerId(), context.Request.Query["view"] == "visitor");
}
