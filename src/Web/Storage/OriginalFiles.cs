using System.IO.Compression;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Storage;

/// <summary>Reads and deletes the uploaded files, which are kept byte for byte.</summary>
internal sealed class OriginalFiles(AppDb db)
{
    public async Task CopyTo(long uploadId, Stream target, CancellationToken cancel)
    {
        var count = await db.UploadChunks.CountAsync(chunk => chunk.UploadId == uploadId, cancel);
        for (var ordinal = 0; ordinal < count; ordinal++)
        {
            var data = await db
                .UploadChunks.Where(chunk => chunk.UploadId == uploadId && chunk.Ordinal == ordinal)
                .Select(chunk => chunk.Data)
                .SingleAsync(cancel);
            await using var plain = new BrotliStream(new MemoryStream(data), CompressionMode.Decompress);
            await plain.CopyToAsync(target, cancel);
        }
    }

    /// <summary>The upload as a temporary file that goes when it is closed.</summary>
    public async Task<FileStream> Open(long uploadId, CancellationToken cancel)
    {
        var file = TemporaryFile.Create();
        try
        {
            await CopyTo(uploadId, file, cancel);
            file.Position = 0;
            return file;
        }
        catch
        {
            await file.DisposeAsync();
            throw;
        }
    }

    public Task DeleteIfUnused(long uploadId) => Unused().Where(upload => upload.Id == uploadId).ExecuteDeleteAsync();

    /// <summary>The stored bytes that would be freed if a row no longer needed its file.</summary>
    public Task<long> FreedWithout(StoredActivity row, CancellationToken cancel) =>
        Unused(exceptBy: row.Id).Where(upload => upload.Id == row.UploadId).SumAsync(upload => upload.StoredBytes, cancel);

    /// <summary>The uploads that no activity came from and that no import waits for.</summary>
    /// <param name="exceptBy">The key of an activity that does not count.</param>
    public IQueryable<StoredUpload> Unused(long exceptBy = 0) =>
        db.Uploads.Where(upload =>
            !db.Activities.Any(activity => activity.UploadId == upload.Id && activity.Id != exceptBy)
            && !db.ImportFiles.Any(file => file.UploadId == upload.Id)
        );
}
