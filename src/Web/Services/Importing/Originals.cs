using System.IO.Compression;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Data;

namespace RouteViewer.Web.Services.Importing;

/// <summary>Keeps uploaded files byte for byte.</summary>
internal sealed class Originals(AppDb db, Quotas quotas, TimeProvider clock)
{
    private const int ChunkBytes = 4 << 20;

    /// <summary>The next two settings take twice and three times as long, and make XML no smaller.</summary>
    private const int BrotliQuality = 1;

    /// <summary>Starts to compress a file on another thread, so that this is done by the time it has been read.</summary>
    public static Task<Piece> StartPacking(IncomingFile file) => Task.Run(() => Pack(file, 0));

    /// <summary>
    /// Adds the file to the context. Its last chunk, which for most files is the only one, is left for the caller's save;
    /// earlier ones are saved as they come, so that a large file neither fills memory nor holds up other writers.
    /// </summary>
    /// <param name="packing">From <see cref="StartPacking"/>, where the caller had other work to do meanwhile.</param>
    /// <param name="beside">The bytes that the caller will save along with it, less those that it will free.</param>
    /// <exception cref="NoRoomException">Nothing of the file is kept.</exception>
    public async Task<Upload> Add(Owner owner, IncomingFile file, CancellationToken cancel, Task<Piece>? packing = null, long beside = 0)
    {
        var upload = new Upload { OwnerId = owner.Id, FileName = file.Name, Length = file.Length, CreatedAt = clock.GetUtcNow().UtcDateTime };
        for (var ordinal = 0; ; ordinal++)
        {
            var piece = ordinal == 0 && packing is not null ? await packing : Pack(file, ordinal);
            try
            {
                await quotas.DemandRoom(owner, piece.Data.Length + beside, cancel);
            }
            catch (NoRoomException) when (ordinal > 0)
            {
                db.Entry(upload).State = EntityState.Detached;
                await DeleteIfUnused(upload.Id);
                throw;
            }

            upload.StoredBytes += piece.Data.Length;
            var chunk = db.UploadChunks.Add(new UploadChunk { Upload = upload, Ordinal = ordinal, Length = piece.Length, Data = piece.Data });
            if ((ordinal + 1L) * ChunkBytes >= file.Length)
            {
                return upload;
            }

            await db.SaveChangesAsync(cancel);
            chunk.State = EntityState.Detached;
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

    /// <summary>The stored bytes of a row's file, unless something else needs it too.</summary>
    public Task<long> FreedWithout(StoredActivity row, CancellationToken cancel) => db.Uploads
        .Where(upload => upload.Id == row.UploadId
            && !db.Activities.Any(other => other.UploadId == upload.Id && other.Id != row.Id) && !db.ImportFiles.Any(file => file.UploadId == upload.Id))
        .SumAsync(upload => upload.StoredBytes, cancel);

    /// <summary>Uploads that no activity came from and that no import waits for.</summary>
    public IQueryable<Upload> Unused() => db.Uploads.Where(upload =>
        !db.Activities.Any(activity => activity.UploadId == upload.Id) && !db.ImportFiles.Any(file => file.UploadId == upload.Id));

    private static Piece Pack(IncomingFile file, int ordinal)
    {
        using var stream = file.Open();
        stream.Position = (long)ordinal * ChunkBytes;
        var length = (int)Math.Min(ChunkBytes, file.Length - stream.Position);
        var buffer = LargeBuffers.Pool.Rent(length);
        try
        {
            stream.ReadExactly(buffer, 0, length);
            return new Piece(length, ActivityCodec.Compress(buffer.AsSpan(0, length), BrotliQuality));
        }
        finally
        {
            LargeBuffers.Pool.Return(buffer);
        }
    }

    /// <param name="Length">Before it was compressed.</param>
    internal sealed record Piece(int Length, byte[] Data);
}
