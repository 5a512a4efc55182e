using System.Buffers;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Upload;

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

        var size = length - start;
        files.Add(
            new IncomingFile(IncomingFile.CleanName(sentName ?? ""), size, () => new BufferedStream(new Slice(file, start, size), 64 << 10))
        );
    }

    public void Dispose() => file.Dispose();

    private sealed class Slice(FileStream file, long start, long length) : Stream
    {
        public override bool CanRead => true;
        public override bool CanSeek => true;
        public override bool CanWrite => false;
        public override long Length => length;
        public override long Position
        {
            get;
            set => field = value >= 0 ? value : throw new IOException("The position lies before the start of the file.");
        }

        public override int Read(Span<byte> buffer)
        {
            var count =
                Position >= length
                    ? 0
                    : RandomAccess.Read(file.SafeFileHandle, buffer[..(int)Math.Min(buffer.Length, length - Position)], start + Position);
            Position += count;
            return count;
        }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override long Seek(long offset, SeekOrigin origin) =>
            Position =
                offset
                + origin switch
                {
                    SeekOrigin.Begin => 0,
                    SeekOrigin.Current => Position,
                    _ => length,
                };

        public override void Flush() { }

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
