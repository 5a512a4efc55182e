using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Options;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

/// <summary>Reads files and hands each result to <see cref="RideAdder"/>. A file is kept only if something new came from it.</summary>
internal sealed class Importer(AppDb db, FileReader reader, RideAdder adder, ExportRestorer restorer, IOptions<JsonOptions> json)
{
    /// <summary>Gives each result once it is stored.</summary>
    public async IAsyncEnumerable<ImportResult> Import(ImportJob job, [EnumeratorCancellation] CancellationToken cancel)
    {
        using var contents = Open(job);
        await foreach (var result in Add(job, contents, contents.Items(cancel), cancel))
        {
            yield return result;
        }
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

    private FileContents Open(ImportJob job) => new(job.File, reader, json.Value.JsonSerializerOptions);

    private async IAsyncEnumerable<ImportResult> Add(
        ImportJob job,
        FileContents contents,
        IEnumerable<ImportItem> items,
        [EnumeratorCancellation] CancellationToken cancel
    )
    {
        var isNewGuest = job.Uploader.IsUnsavedGuest;
        foreach (var (ordinal, item) in items.Index().Skip(job.ResultsDone))
        {
            if (ordinal == job.ResultsDone && contents.Export is { } export)
            {
                await restorer.RestoreSettings(job.Uploader, export.Manifest.Settings, cancel);
            }

            var result = await adder.Add(job, ordinal, item, cancel);
            yield return result;

            // Without room for the file itself, no later ride of it can be stored either.
            if (result.NoRoom && job.UploadId is null)
            {
                break;
            }
        }

        // Restoring settings saves a new guest early. With no ride, nobody would be given the key to that guest.
        if (isNewGuest && job.UploadId is null)
        {
            await job.Uploader.RemoveGuestFrom(db);
        }
    }
}
