namespace RouteViewer.Web.Services.Importing;

/// <summary>A file to import.</summary>
/// <param name="Open">Gives a seekable stream at the start of the file. The parts of one form share a buffer, so only one may be in use at a time.</param>
internal sealed record IncomingFile(string Name, long Length, Func<Stream> Open)
{
    private const int MaxNameLength = 200;

    public static IncomingFile Of(IFormFile part) => new(CleanName(part.FileName), part.Length, part.OpenReadStream);

    public static IncomingFile Of(string name, byte[] bytes) => new(name, bytes.Length, () => new MemoryStream(bytes, writable: false));

    /// <summary>Browsers and scripts send whole paths, control characters and nothing at all.</summary>
    private static string CleanName(string sent)
    {
        var runes = sent[(sent.LastIndexOfAny(['/', '\\']) + 1)..].Trim().EnumerateRunes().Where(rune => !System.Text.Rune.IsControl(rune));
        return string.Concat(runes.TakeLast(MaxNameLength)) is { Length: > 0 } name ? name : "upload";
    }
}
