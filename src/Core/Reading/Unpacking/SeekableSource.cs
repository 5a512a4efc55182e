namespace RouteViewer.Core.Reading.Unpacking;

/// <summary>Counts what is read from a seekable stream, and keeps a damaged archive's offsets from looking like a failing disk.</summary>
internal sealed class SeekableSource(Stream inner, CancellationToken cancel) : ForwardStream
{
    public long BytesRead { get; private set; }

    /// <summary>Called after each read, and may throw to end the reading.</summary>
    public Action? Watch { get; set; }

    public override bool CanSeek => true;

    public override long Length { get; } = inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value >= 0 && value <= Length ? value : throw new InvalidDataException("An offset lies outside the file.");
    }

    public override int Read(Span<byte> buffer)
    {
        cancel.ThrowIfCancellationRequested();
        var count = inner.Read(buffer);
        BytesRead += count;
        Watch?.Invoke();
        return count;
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position =
            offset
            + origin switch
            {
                SeekOrigin.Current => Position,
                SeekOrigin.End => Length,
                _ => 0,
            };
}
