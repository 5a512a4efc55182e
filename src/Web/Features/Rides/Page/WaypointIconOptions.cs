using System.Text.RegularExpressions;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Rides;

internal sealed class WaypointIconOptions
{
    public WaypointIconRule[] WaypointIcons { get; set; } = [];

    public static void AddTo(IServiceCollection services) =>
        services
            .AddSettings<WaypointIconOptions>()
            .Forbid(
                options => options.KeysOf("Icon", rule => !Icons.Names.Contains(rule.Icon)),
                $"must be one of {string.Join(", ", Icons.Names.Order())}"
            )
            .Forbid(options => options.KeysOf("NamePattern", rule => !IsPattern(rule.NamePattern)), "must be a regular expression");

    private static bool IsPattern(string pattern)
    {
        try
        {
            return new Regex(pattern) is not null;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private IEnumerable<string> KeysOf(string key, Func<WaypointIconRule, bool> isBad) =>
        WaypointIcons.Index().Where(rule => isBad(rule.Item)).Select(rule => $"WaypointIcons:{rule.Index}:{key}");
}

internal sealed class WaypointIconRule
{
    public string Icon { get; set; } = "";
    public string[] Symbols { get; set; } = [];
    public string[] Types { get; set; } = [];
    public string NamePattern { get; set; } = "";
}
