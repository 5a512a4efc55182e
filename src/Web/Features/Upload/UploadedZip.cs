using System.IO.Compression;

namespace RouteViewer.Web.Features.Upload;

/// <summary>
/// Reads the entries of an uploaded zip that are no rides. It shares the stream with the reader of the rides, so it always puts the
/// position back.
/// </summary>
internal sealed class UploadedZip : IDisposable
{
    private readonly Stream stream;
    private readonly ZipArchive archive;

    private UploadedZip(Stream stream)
    {
        this.stream = stream;
        archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        Entries = archive.Entries.DistinctBy(PathOf).ToDictionary(PathOf);
    }

    /// <summary>By their paths, with forward slashes.</summary>
    public IReadOnlyDictionary<string, ZipArchiveEntry> Entries { get; }

    /// <summary>Null for any other file. Open only a zip whose table of contents the reader of the rides has held to the limits.</summary>
    public static UploadedZip? Open(Stream stream) => KeepingPosition(stream, () => new UploadedZip(stream));

    /// <summary>The bytes of an entry; null where it is missing, damaged or too large.</summary>
    public byte[]? Read(string path, long maxBytes) =>
        Entries.GetValueOrDefault(path) is { Length: >= 0, IsEncrypted: false } entry && entry.Length <= maxBytes
            ? KeepingPosition(stream, () =>
            {
                var bytes = new byte[entry.Length];
                using var content = entry.Open();
                content.ReadExactly(bytes);
                return bytes;
            })
            : null;

    public void Dispose() => archive.Dispose();

    private static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    private static T? KeepingPosition<T>(Stream stream, Func<T> read)
        where T : class
    {
        var position = stream.Position;
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException or NotSupportedException)
        {
            return null;
        }
        finally
        {
            stream.Position = position;
        }
    }
}
