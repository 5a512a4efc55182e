using System.Text.Json;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Features.Export;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Upload;

/// <summary>One result of reading a file.</summary>
/// <param name="Listed">What a zip of everything says of the ride.</param>
internal sealed record ImportItem(ReadResult Read, ExportedRide? Listed = null);

/// <summary>An open file: the results of reading it, always in the same order, and for a zip what lies beside the rides.</summary>
internal sealed class FileContents(IncomingFile file, FileReader reader, JsonSerializerOptions json) : IDisposable
{
    private readonly Stream stream = file.Open();

    /// <summary>Known from the first item on, as is <see cref="Export"/>.</summary>
    public UploadedZip? Zip { get; private set; }

    public OwnExport? Export { get; private set; }

    public IEnumerable<ImportItem> Items(CancellationToken cancel)
    {
        var (inside, any) = ($"{file.Name}/", false);
        foreach (var (i, result) in reader.Read(stream, file.Name, cancel).Index())
        {
            var path = result.File.StartsWith(inside, StringComparison.Ordinal) ? result.File[inside.Length..] : null;
            if (i == 0 && path is not null && !TryOpenZip())
            {
                yield return new ImportItem(ReadResult.Rejected.For(file.Name, OwnExport.Damaged.With()));
                yield break;
            }

            ExportedRide? listed = null;
            if (Export is null || path is null || Export.Takes(path, result, out listed))
            {
                any = true;
                yield return new ImportItem(result, listed);
            }
        }

        if (!any)
        {
            yield return new ImportItem(ReadResult.Rejected.For(file.Name, OwnExport.Damaged.With()));
        }
    }

    public void Dispose()
    {
        Zip?.Dispose();
        stream.Dispose();
    }

    /// <summary>False for a zip of everything whose lists are damaged.</summary>
    private bool TryOpenZip()
    {
        try
        {
            Zip = UploadedZip.Open(stream);
            Export = Zip is null ? null : OwnExport.In(Zip, json);
            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
