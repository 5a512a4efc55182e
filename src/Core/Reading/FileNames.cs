namespace RouteViewer.Core.Reading;

/// <summary>What a file's name says. It never decides the format: only what to call an activity, and whether a failure is worth reporting.</summary>
internal static class FileNames
{
    private static readonly string[] ActivityExtensions = [.. Formats.All.Select(format => $".{format.Name}"), ".kmz", ".crs", ".hst"];
    private static readonly string[] WrapperExtensions = [".gz", ".zip", ".xml", ".txt"];

    public static string Leaf(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <summary>"ride.tcx.gz" is "ride", and "1.5 hours.gpx" is "1.5 hours".</summary>
    public static string Stem(string path) => Without(Leaf(path), [.. ActivityExtensions, .. WrapperExtensions]);

    public static bool SuggestsActivity(string path) => ActivityExtensions.Any(extension => EndsWith(Without(path, WrapperExtensions), extension));

    public static bool EndsWith(string path, string ending) => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private static string Without(string name, string[] extensions)
    {
        var length = name.Length;
        while (extensions.FirstOrDefault(extension => name.AsSpan(0, length).EndsWith(extension, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            length -= found.Length;
        }

        return name[..length];
    }
}
