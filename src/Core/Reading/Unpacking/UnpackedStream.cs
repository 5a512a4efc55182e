namespace RouteViewer.Core.Reading.Unpacking;

/// <summary>A decompressor's output, held to the budget. Damaged data ends it, so that what came before is still read.</summary>
/// <param name="packedBytes">How many packed bytes the output so far stands for.</param>
internal sealed class UnpackedStream(Stream decompressor, Func<long> packedBytes, UnpackBudget budget) : ForwardStream
{
    private long bytesRead;

    public bool Damaged { get; private set; }

    /// <summary>Whether the limit on the size of one file holds. Those on compression always do.</summary>
    public bool HasSizeLimit { get; set; } = true;

    public override int Read(Span<byte> buffer)
    {
        int count;
        try
        {
            count = Damaged ? 0 : decompressor.Read(buffer);
        }
        catch (InvalidDataException)
        {
            Damaged = true;
            return 0;
        }

        bytesRead += count;
        budget.CheckRatio(bytesRead, packedBytes());
        budget.CheckSize(HasSizeLimit ? bytesRead : 0);
        budget.Spend(count);
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        decompressor.Dispose();
        base.Dispose(disposing);
    }
}
