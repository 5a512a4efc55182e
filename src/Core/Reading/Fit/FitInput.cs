namespace RouteViewer.Core.Reading.Fit;

/// <summary>A stream that can be looked into ahead of taking from it, and that keeps the checksum of what was taken.</summary>
internal sealed class FitInput(Stream stream)
{
    /// <summary>The longest message has 255 fields and 255 developer fields of 255 bytes each.</summary>
    private const int BufferBytes = 128 * 1024;

    private readonly byte[] buffer = GC.AllocateUninitializedArray<byte>(BufferBytes);
    private int start;
    private int end;
    private bool ended;

    public long Position { get; private set; }

    public ushort Checksum { get; set; }

    /// <summary>The next bytes, fewer only at the end of the stream. Valid until the next call.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        if (end - start < count && !ended)
        {
            buffer.AsSpan(start..end).CopyTo(buffer);
            (start, end) = (0, end - start);
            end += stream.ReadAtLeast(buffer.AsSpan(end), buffer.Length - end, throwOnEndOfStream: false);
            ended = end < buffer.Length;
        }

        return buffer.AsSpan(start, Math.Min(count, end - start));
    }

    /// <inheritdoc cref="Peek"/>
    public ReadOnlySpan<byte> Take(int count)
    {
        var bytes = Peek(count);
        Checksum = FitChecksum.Add(Checksum, bytes);
        start += bytes.Length;
        Position += bytes.Length;
        return bytes;
    }
}
