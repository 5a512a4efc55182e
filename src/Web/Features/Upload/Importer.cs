using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using RouteViewer.Core.Model;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Photos;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

/// <summary>Reads files and hands each result to <see cref="RideAdder"/>. A file is kept only if something new came from it.</summary>
internal sealed class Importer(
    AppDb db,
    FileReader reader,
    RideAdder adder,
    PhotoImporter photos,
    ExportRestorer restorer,
    IOptions<JsonOptions> json
)
{
    /// <summary>Gives each result once it is stored.</summary>
    public async IAsyncEnumerable<ImportResult> Import(ImportJob job, [EnumeratorCancellation] CancellationToken cancel)
    {
        if (job.Rides.Count > 0 && PhotoFormats.Of(job.File) is not null)
        {
            if (job.ResultsDone == 0)
            {
                yield return await adder.Report(job, await photos.AddLoose(job.File, job.Rides, cancel), cancel);
            }

            yield break;
        }

        using var contents = Open(job);
        await foreach (var result in Add(job, contents, contents.Items(cancel), cancel))
        {
            yield return result;
        }
    }

    /// <summary>Imports the files of one upload, its photos last.</summary>
    public async Task<List<ImportResult>> ImportAll(Uploader uploader, IReadOnlyList<IncomingFile> files, CancellationToken cancel)
    {
        var (others, loose) = PhotoImporter.Sort(files);
        List<ImportResult> results = [];
        foreach (var file in others)
        {
            results.AddRange(await Import(new ImportJob(uploader, file), cancel).ToListAsync(cancel));
        }

        var rides = results.Select(result => result.Activity?.Key).OfType<long>().Distinct().ToList();
        foreach (var file in loose)
        {
            results.AddRange(await Import(new ImportJob(uploader, file) { Rides = rides }, cancel).ToListAsync(cancel));
        }

        return results;
    }

    /// <summary>
    /// Imports a file that holds one activity, or says why it holds none. Null, with nothing stored, where it holds more.
    /// </summary>
    public async Task<ImportResult?> ImportIfSingle(ImportJob job, CancellationToken cancel)
    {
        using var contents = Open(job);
        var items = contents.Items(cancel).Take(2).ToList();
        return items.Count == 1 ? await Add(job, contents, items, cancel).SingleAsync(cancel) : null;
    }

    private FileContents Open(ImportJob job)
    {
        job.FirstChunk ??= job.UploadId is null ? OriginalWriter.CompressAhead(job.File) : null;
        return new FileContents(job.File, reader, json.Value.JsonSerializerOptions);
    }

    private async IAsyncEnumerable<ImportResult> Add(
        ImportJob job,
        FileContents contents,
        IEnumerable<ImportItem> items,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        var isNewGuest = job.Uploader.IsUnsavedGuest;
        var done = job.ResultsDone == 0 ? [] : await Entries(job).AsNoTracking().ToDictionaryAsync(entry => entry.Ordinal, cancel);
        Dictionary<string, (long Key, bool IsNew)> restored = [];
        foreach (var (ordinal, item) in items.Index())
        {
            if (ordinal == 0 && contents.Export is { } export)
            {
                await restorer.RestoreSettings(job.Uploader, export.Manifest.Settings, cancel);
            }

            var result = ordinal < job.ResultsDone ? null : await adder.Add(job, ordinal, item, cancel);
            var rideKey = result?.Activity?.Key ?? done.GetValueOrDefault(ordinal)?.ActivityId;
            var isNew = (result?.Outcome ?? done.GetValueOrDefault(ordinal)?.Outcome) == ImportOutcome.Added;
            if (item.Listed is { } listed && rideKey is not null)
            {
                restored[listed.Activity.Id] = (rideKey.Value, isNew);
            }

            // A ride that was here before may hide less than the listed one, so it gets none of that one's photos. An import that was
            // interrupted may have stopped among the photos of its last ride.
            var getsPhotos = (isNew || item.Listed is null) && ordinal >= job.ResultsDone - 1;
            var refused = getsPhotos && rideKey is { } key ? await AddPhotos(job, ordinal, key, item, contents, cancel) : null;
            if (result is null)
            {
                continue;
            }

            yield return result with
            {
                Reason = result.Reason ?? refused,
            };

            // Without room for the file itself, no later ride of it can be stored either.
            if (result.NoRoom && job.UploadId is null)
            {
                break;
            }
        }

        if (restored.Count > 0)
        {
            await restorer.RestoreTours(job.Uploader.Owner, contents.Export!.Manifest.Tours, restored, cancel);
        }

        // Restoring settings saves a new guest early. With no ride, nobody would be given the key to that guest.
        if (isNewGuest && job.UploadId is null)
        {
            await job.Uploader.RemoveGuestFrom(db);
        }
    }

    private async Task<Message?> AddPhotos(
        ImportJob job,
        int ordinal,
        long rideKey,
        ImportItem item,
        FileContents contents,
        CancellationToken cancel
    )
    {
        var refused = await photos.AddPacked(rideKey, item, contents, cancel);
        if (refused is not null)
        {
            var stored = StoredMessage.Write(refused);
            await Entries(job).Where(e => e.Ordinal == ordinal).ExecuteUpdateAsync(set => set.SetProperty(e => e.Reason, stored), cancel);
        }

        return refused;
    }

    private IQueryable<ImportEntry> Entries(ImportJob job) => db.ImportEntries.Where(entry => entry.ImportFileId == job.ImportFileId);
}
