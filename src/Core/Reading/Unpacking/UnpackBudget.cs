namespace RouteViewer.Core.Reading.Unpacking;

/// <summary>Holds each unpacked file, and the upload as a whole, to the limits on size, compression and the number of activities.</summary>
internal sealed class UnpackBudget(SeekableSource upload, ReadLimits limits, CancellationToken cancel)
{
    /// <summary>Room for a few files that each stay within their own allowance, but not for thousands.</summary>
    private const int RatioFreeFilesPerUpload = 3;

    private long totalBytes;
    private long activities;

    /// <summary>A history is an archive in all but name, so the same number limits both.</summary>
    public void CountActivity()
    {
        if (++activities > limits.MaxArchiveEntries)
        {
            throw new RefusalException($"The upload holds more than {limits.MaxArchiveEntries:N0} activities, which is the limit. Split it into several.", RefusalKind.PastUploadLimit);
        }
    }

    public void CheckSize(long bytes)
    {
        if (bytes > limits.MaxFileBytes)
        {
            throw RefusalException.PastLimit($"The file is larger than {RefusalException.Size(limits.MaxFileBytes)} unpacked, which is the limit for one file. Export it in smaller parts.");
        }
    }

    public void CheckRatio(long bytes, long packedBytes)
    {
        if (bytes > limits.RatioFreeBytes && bytes > (double)packedBytes * limits.MaxCompressionRatio)
        {
            throw TooDense("file", RefusalKind.PastSizeLimit);
        }
    }

    /// <summary>Counts bytes unpacked at any depth against what has been read of the upload, so that layers and overlapping entries gain nothing.</summary>
    public void Spend(int bytes)
    {
        cancel.ThrowIfCancellationRequested();
        totalBytes += bytes;
        var earned = (double)Math.Min(upload.BytesRead, upload.Length) * limits.MaxCompressionRatio;
        if (totalBytes > earned + ((double)limits.RatioFreeBytes * RatioFreeFilesPerUpload))
        {
            throw TooDense("archive", RefusalKind.PastUploadLimit);
        }
    }

    private RefusalException TooDense(string what, RefusalKind kind) =>
        new($"The {what} unpacks to more than {limits.MaxCompressionRatio} times its packed size, which is the limit. No real activity does that.", kind);
}
