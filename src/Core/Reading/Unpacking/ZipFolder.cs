using System.IO.Compression;

namespace RouteViewer.Core.Reading.Unpacking;

/// <summary>An open zip archive, whose faults are refusals. Entry names are only ever labels: nothing is written under them.</summary>
internal sealed class ZipFolder : IDisposable
{
    /// <summary>A generous size for one entry in the table of contents, which is read into memory before it can be counted.</summary>
    private const int DirectoryBytesPerEntry = 512;

    /// <summary>The search for the table of contents passes over a comment of up to 64 KiB.</summary>
    private const int DirectorySearchBytes = 256 * 1024;

    private readonly ZipArchive archive;
    private readonly UnpackBudget budget;

    public ZipFolder(SeekableSource source, ReadLimits limits, UnpackBudget budget)
    {
        this.budget = budget;
        var directoryEnd = source.BytesRead + DirectorySearchBytes + ((long)limits.MaxArchiveEntries * DirectoryBytesPerEntry);
        source.Watch = () => RefuseTooManyEntries(source.BytesRead > directoryEnd, limits);
        try
        {
            archive = new ZipArchive(source, ZipArchiveMode.Read, leaveOpen: true);
            RefuseTooManyEntries(archive.Entries.Count > limits.MaxArchiveEntries, limits);
        }
        catch (InvalidDataException)
        {
            throw new ReadException(ReadErrors.ZipDamaged.With());
        }
        finally
        {
            source.Watch = null;
        }
    }

    /// <summary>In the archive's order, without folders and the shadow files that macOS adds.</summary>
    public IEnumerable<ZipArchiveEntry> Files =>
        archive.Entries.Where(entry => FileNames.Leaf(entry.FullName) is not ("" or ['.', '_', ..]));

    public static bool Recognises(FileHead head) =>
        head.Bytes.Span is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] or [(byte)'P', (byte)'K', 7, 8, ..];

    public UnpackedStream Open(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new ReadException(ReadErrors.ZipPassword.With());
        }

        budget.CheckRatio(entry.Length, entry.CompressedLength);
        try
        {
            return entry is { Length: >= 0, CompressedLength: >= 0 }
                ? new UnpackedStream(entry.Open(), () => entry.CompressedLength, budget)
                : throw new InvalidDataException("An entry has a negative size.");
        }
        catch (Exception fault) when (fault is InvalidDataException or NotSupportedException)
        {
            throw new ReadException(ReadErrors.ZipEntryDamaged.With());
        }
    }

    public void Dispose() => archive.Dispose();

    private static void RefuseTooManyEntries(bool tooMany, ReadLimits limits)
    {
        if (tooMany)
        {
            throw ReadException.PastLimit(ReadErrors.TooManyEntries.With(limits.MaxArchiveEntries));
        }
    }
}
