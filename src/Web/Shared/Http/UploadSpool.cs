using System.Buffers;

namespace RouteViewer.Web.Shared;

/// <summary>The files of one request, end to end in one temporary file. Each can be read by several readers at once.</summary>
internal sealed class UploadSpool : IDisposable
{
    private const int BufferBytes = 256 << 10;

    private readonly FileStream file = TemporaryFile.Create();
    private readonly List<IncomingFile> files = [];
    private long length;

    public IReadOnlyList<IncomingFile> Files => files;

    /// <param name="read">Fills the start of a buffer and says how far; 0 at the end.</param>
    public async Task Add(string? sentName, Func<Memory<byte>, ValueTask<int>> read)
    {
        var (start, buffer) = (length, ArrayPool<byte>.Shared.Rent(BufferBytes));
        try
        {
            while (await read(buffer) is > 0 and var count)
            {
                // A synchronous write only copies into the system's cache, which is quicker than handing it to another thread.
                RandomAccess.Write(file.SafeFileHandle, buffer.AsSpan(0, count), length);
                length += count;
            }
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }

        files.Add(IncomingFile.Of(IncomingFile.CleanName(sentName ?? ""), file, start, length - start));
    }

    public void Dispose() => file.Dispose();
}
