namespace RouteViewer.Web.Shared;

/// <summary>Marks a page that other sites may put in a frame.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class MayBeFramedAttribute : Attribute;
