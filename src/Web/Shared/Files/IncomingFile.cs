namespace RouteViewer.Web.Shared;

/// <summary>A file to import.</summary>
/// <param name="Open">Gives a seekable stream of its own at the start of the file, on any thread.</param>
internal sealed record IncomingFile(string Name, long Length, Func<Stream> Open)
{
    private const int MaxNameLength = 200;

    public static IncomingFile Of(string name, byte[] bytes) => new(name, bytes.Length, () => new MemoryStream(bytes, writable: false));

    /// <summary>A part of a file, which the caller keeps open.</summary>
    public static IncomingFile Of(string name, FileStream file, long start, long length)
    {
        // Asking for the handle flushes the stream, which two readers must not do at once.
        var handle = file.SafeFileHandle;
        return new(name, length, () => new BufferedStream(new FileSlice(handle, start, length), 64 << 10));
    }

    /// <summary>Browsers and scripts send whole paths, control characters and nothing at all.</summary>
    public static string CleanName(string sent)
    {
        var runes = sent[(sent.LastIndexOfAny(['/', '\\']) + 1)..].Trim().EnumerateRunes().Where(rune => !System.Text.Rune.IsControl(rune));
        return string.Concat(runes.TakeLast(MaxNameLength)) is { Length: > 0 } name ? name : "upload";
    }
}
