using System.Buffers;
using System.IO.Compression;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Data;

namespace RouteViewer.Web.Services.Importing;

/// <summary>Keeps uploaded files byte for byte.</summary>
internal sealed class Originals(AppDb db, TimeProvider clock)
{
    private const int ChunkBytes = 4 << 20;

    /// <summary>Higher settings cost several times the time for a few percent of the size.</summary>
    private const int BrotliQuality = 2;

    /// <summary>
    /// Adds the file to the context. Its last chunk, which for most files is the only one, is left for the caller's save;
    /// earlier ones are saved as they come, so that a large file neither fills memory nor holds up other writers.
    /// </summary>
    /// <param name="stream">The file, opened. A reader may be in the middle of it, so its position is put back.</param>
    public async Task<Upload> Add(string ownerId, IncomingFile file, Stream stream, CancellationToken cancel)
    {
        var upload = new Upload { OwnerId = ownerId, FileName = file.Name, Length = file.Length, CreatedAt = clock.GetUtcNow().UtcDateTime };
        db.Uploads.Add(upload);
        var position = stream.Position;
        stream.Position = 0;
        var buffer = ArrayPool<byte>.Shared.Rent(ChunkBytes);
        try
        {
            for (var ordinal = 0; ; ordinal++)
            {
                var length = await stream.ReadAtLeastAsync(buffer.AsMemory(0, ChunkBytes), ChunkBytes, throwOnEndOfStream: false, cancel);
                var data = ActivityCodec.Compress(buffer.AsSpan(0, length), BrotliQuality);
                var chunk = db.UploadChunks.Add(new UploadChunk { Upload = upload, Ordinal = ordinal, Length = length, Data = data });
                upload.StoredBytes += data.Length;
                if (stream.Position >= file.Length || length < ChunkBytes)
                {
                    stream.Position = position;
                    return upload;
                }

                await db.SaveChangesAsync(cancel);
                chunk.State = EntityState.Detached;
            }
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    public async Task CopyTo(long uploadId, Stream target, CancellationToken cancel)
    {
        var count = await db.UploadChunks.CountAsync(chunk => chunk.UploadId == uploadId, cancel);
        for (var ordinal = 0; ordinal < count; ordinal++)
        {
            var data = await db.UploadChunks.Where(chunk => chunk.UploadId == uploadId && chunk.Ordinal == ordinal).Select(chunk => chunk.Data).SingleAsync(cancel);
            await using var plain = new BrotliStream(new MemoryStream(data), CompressionMode.Decompress);
            await plain.CopyToAsync(target, cancel);
        }
    }

    /// <summary>The upload as a temporary file that goes when it is closed.</summary>
    public async Task<Stream> Open(long uploadId, CancellationToken cancel)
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

    /// <summary>Uploads that no activity came from and that no import waits for.</summary>
    public IQueryable<Upload> Unused() => db.Uploads.Where(upload =>
        !db.Activities.Any(activity => activity.UploadId == upload.Id) && !db.ImportFiles.Any(file => file.UploadId == upload.Id));
}
