using System.Runtime.CompilerServices;

namespace RouteViewer.Web.Features.Upload;

/// <summary>Reads files and hands each result to <see cref="RideAdder"/>. A file is kept only if something new came from it.</summary>
internal sealed class Importer(FileReader reader, RideAdder adder)
{
    /// <summary>Gives each result once it is stored.</summary>
    public async IAsyncEnumerable<ImportResult> Import(ImportJob job, [EnumeratorCancellation] CancellationToken cancel)
    {
        await using var stream = job.File.Open();
        foreach (var (ordinal, read) in reader.Read(stream, job.File.Name, cancel).Index().Skip(job.ResultsDone))
        {
            var result = await adder.Add(job, ordinal, read, cancel);
            yield return result;

            // Without room for the file itself, no later ride of it can be stored either.
            if (result.NoRoom && job.UploadId is null)
            {
                yield break;
            }
        }
    }

    /// <summary>
    /// Imports a file that holds one activity, or says why it holds none. Null, with nothing stored, where it holds more.
    /// </summary>
    public async Task<ImportResult?> ImportIfSingle(ImportJob job, CancellationToken cancel)
    {
        await using var stream = job.File.Open();
        return reader.Read(stream, job.File.Name, cancel).Take(2).ToList() is [var only] ? await adder.Add(job, 0, only, cancel) : null;
    }
}
