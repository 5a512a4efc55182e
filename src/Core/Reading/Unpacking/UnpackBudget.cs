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
            throw new ReadException(ReadErrors.TooManyActivities.With(limits.MaxArchiveEntries), ReadErrorKind.PastUploadLimit);
        }
    }

    public void CheckSize(long bytes)
    {
        if (bytes > limits.MaxFileBytes)
        {
            throw ReadException.PastLimit(ReadErrors.FileTooLarge.With(limits.MaxFileBytes));
        }
    }

    public void CheckRatio(long bytes, long packedBytes)
    {
        if (bytes > limits.RatioFreeBytes && bytes > (double)packedBytes * limits.MaxCompressionRatio)
        {
            throw ReadException.PastLimit(ReadErrors.FileTooDense.With(limits.MaxCompressionRatio));
        }
    }

    /// <summary>
    /// Counts bytes unpacked at any depth against what has been read of the upload, so that layers and overlapping entries gain nothing.
    /// </summary>
    public void Spend(int bytes)
    {
        cancel.ThrowIfCancellationRequested();
        totalBytes += bytes;
        var earned = (double)Math.Min(upload.BytesRead, upload.Length) * limits.MaxCompressionRatio;
        if (totalBytes > earned + ((double)limits.RatioFreeBytes * RatioFreeFilesPerUpload))
        {
            throw new ReadException(ReadErrors.ArchiveTooDense.With(limits.MaxCompressionRatio), ReadErrorKind.PastUploadLimit);
        }
    }
}
