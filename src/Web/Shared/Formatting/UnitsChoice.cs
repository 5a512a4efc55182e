namespace RouteViewer.Web.Shared;

internal static class UnitsChoice
{
    private const string Cookie = "routeviewer.units";

    private static readonly string[] ImperialRegions = ["US", "LR", "MM"];

    /// <summary>
    /// The units that the address asks for, else those that this browser chose, else those that its first language suggests.
    /// </summary>
    public static Units Of(HttpRequest request) =>
        Units.Named(request.Query["units"])
        ?? Units.Named(request.Cookies[Cookie])
        ?? OfLanguage(request.Headers.AcceptLanguage.ToString());

    public static void Remember(HttpContext context, Units units) => PreferenceCookie.Set(context, Cookie, units.Name);

    private static Units OfLanguage(string accepted) =>
        accepted.Split(',', ';')[0].Trim().Split('-').Skip(1).Intersect(ImperialRegions, StringComparer.OrdinalIgnoreCase).Any()
            ? Units.Imperial
            : Units.Metric;
}
