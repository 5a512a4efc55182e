using System.Text;
using System.Text.RegularExpressions;

namespace RouteViewer.Core.Writing;

public static partial class ExportNames
{
    /// <summary>File systems allow 255 bytes; this leaves room for the extension and a browser's " (2)".</summary>
    private const int MaxStemBytes = 200;

    /// <summary>A file name that is valid on Windows, macOS and Linux, and as close to the ride's name as that allows.</summary>
    public static string For(string? name, ExportFormat format)
    {
        var bytes = 0;
        var fitting = Unsafe()
            .Replace(name ?? "", " ")
            .TrimStart(' ', '.')
            .EnumerateRunes()
            .TakeWhile(rune => (bytes += rune.Utf8SequenceLength) <= MaxStemBytes);
        var stem = string.Concat(fitting.Where(rune => rune != Rune.ReplacementChar)).Trim(' ', '.');
        return $"{(stem == "" ? "activity" : WindowsDevice().IsMatch(stem) ? $"_{stem}" : stem)}.{format.Extension}";
    }

    /// <summary>Format characters include those that reverse the direction of text, and so disguise an extension.</summary>
    [GeneratedRegex("""[\s\p{Cc}\p{Cf}/\\:*?"<>|]+""")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"^(?:CON|PRN|AUX|NUL|COM\d|LPT\d)\s*(?:\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsDevice();
}
