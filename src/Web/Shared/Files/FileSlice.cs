using Microsoft.Win32.SafeHandles;

namespace RouteViewer.Web.Shared;

/// <summary>Reads a part of a file from a position of its own, and leaves the file open.</summary>
internal sealed class FileSlice(SafeFileHandle file, long start, long length) : Stream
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
            Position >= length ? 0 : RandomAccess.Read(file, buffer[..(int)Math.Min(buffer.Length, length - Position)], start + Position);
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
