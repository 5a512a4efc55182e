namespace RouteViewer.Web.Shared;

internal static class TemporaryFile
{
    /// <summary>A file that only this process can read, and that leaves nothing behind even if the process is killed.</summary>
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 1 << 16);
        File.Delete(path);
        return file;
    }

    /// <summary>Such a file with the rest of a stream in it, at its start; null where that is longer than allowed.</summary>
    public static async Task<FileStream?> CopyOf(Stream source, long maxBytes, CancellationToken cancel)
    {
        var (file, buffer, isWhole) = (Create(), new byte[1 << 16], false);
        try
        {
            while (file.Position <= maxBytes && await source.ReadAsync(buffer, cancel) is > 0 and var count)
            {
                await file.WriteAsync(buffer.AsMemory(0, count), cancel);
            }

            await file.FlushAsync(cancel);
            (isWhole, file.Position) = (file.Length <= maxBytes, 0);
            return isWhole ? file : null;
        }
        finally
        {
            if (!isWhole)
            {
                await file.DisposeAsync();
            }
        }
    }
}
