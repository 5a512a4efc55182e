namespace RouteViewer.Core.Reading.Unpacking;

/// <summary>Gives a file from its start again, after its head was read to tell the format.</summary>
internal sealed class ReplayStream(ReadOnlyMemory<byte> head, Stream rest) : ForwardStream
{
    public long BytesRead { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        var count = Math.Min(buffer.Length, head.Length);
        head.Span[..count].CopyTo(buffer);
        head = head[count..];
        count = count > 0 ? count : rest.Read(buffer);
        BytesRead += count;
        return count;
    }
}
