using System.IO.Compression;
using RouteViewer.Core.Cleaning;

namespace RouteViewer.Core.Reading.Unpacking;

/// <summary>Walks one upload through its layers of zip and gzip. A refusal ends the file it is about, and the walk goes on.</summary>
internal sealed class Unpacker(SeekableSource upload, ReadLimits limits, CancellationToken cancel)
{
    private readonly UnpackBudget budget = new(upload, limits, cancel);
    private bool budgetSpent;

    public IEnumerable<ReadResult> Read(string fileName)
    {
        var place = new Place(fileName);
        return Guarded(place, ReadFile(upload, upload.Length, place))
            .DefaultIfEmpty(new ReadResult.Rejected(fileName, $"The archive holds no activity. Upload {Formats.Names} files, or an archive of them."));
    }

    /// <summary>Passes results on until the file is refused, and then gives the refusal as a result.</summary>
    private IEnumerable<ReadResult> Guarded(Place place, IEnumerable<ReadResult> results)
    {
        using var cursor = results.GetEnumerator();
        RefusalException? refusal = null;
        while (refusal is null)
        {
            try
            {
                if (!cursor.MoveNext())
                {
                    yield break;
                }
            }
            catch (RefusalException thrown)
            {
                refusal = thrown;
                break;
            }

            yield return cursor.Current;
        }

        budgetSpent |= refusal.Kind == RefusalKind.PastUploadLimit;
        if (refusal.Kind != RefusalKind.NoActivity || !place.InArchive)
        {
            yield return refusal.ToResult(place.Path);
        }
    }

    /// <param name="size">The unpacked size where it is known beforehand, else zero.</param>
    private IEnumerable<ReadResult> ReadFile(Stream content, long size, Place place)
    {
        var head = FileHead.ReadFrom(content);
        using var whole = new ReplayStream(head.Bytes, content);
        IEnumerable<ReadResult> results;
        if (ZipFolder.Recognises(head))
        {
            results = content == upload ? ReadZip(upload, Deeper(place)) : ReadPackedZip(whole, Deeper(place));
        }
        else if (head.Bytes.Span is [0x1F, 0x8B, ..])
        {
            results = ReadGzip(whole, Deeper(place));
        }
        else
        {
            var format = FormatOf(head, content, place);
            budget.CheckSize(size);
            results = FileActivities.Finish(format.Read(whole, head, limits), format, place, budget);
        }

        foreach (var result in results)
        {
            yield return result;
        }
    }

    private static IFormat FormatOf(FileHead head, Stream content, Place place)
    {
        var reason = ForeignFiles.Identify(head);
        if (reason is null && Formats.Of(head) is { } format)
        {
            return format;
        }

        reason ??= content is UnpackedStream { Damaged: true } ? "The packed data is damaged. Download the file again." : ForeignFiles.Describe(head);
        throw new RefusalException(reason, FileNames.SuggestsActivity(place.Path) ? RefusalKind.Unreadable : RefusalKind.NoActivity);
    }

    private Place Deeper(Place place) => place.Depth < limits.MaxArchiveDepth
        ? place with { Depth = place.Depth + 1 }
        : throw new RefusalException($"Archives are nested more than {limits.MaxArchiveDepth} deep here, which is the limit. Unpack the outer ones first.");

    private IEnumerable<ReadResult> ReadGzip(ReplayStream packed, Place place)
    {
        using var content = new UnpackedStream(new GZipStream(packed, CompressionMode.Decompress), () => packed.BytesRead, budget);
        foreach (var result in ReadFile(content, size: 0, place))
        {
            yield return result;
        }
    }

    /// <summary>A zip is read from its end, so one inside another is first copied to a temporary file.</summary>
    private IEnumerable<ReadResult> ReadPackedZip(Stream content, Place place)
    {
        using var copy = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, bufferSize: 4096, FileOptions.DeleteOnClose);
        content.CopyTo(copy);
        foreach (var result in ReadZip(new SeekableSource(copy, cancel), place))
        {
            yield return result;
        }
    }

    private IEnumerable<ReadResult> ReadZip(SeekableSource source, Place place)
    {
        using var zip = new ZipFolder(source, limits, budget);
        var listings = ReadListings(zip);
        foreach (var entry in zip.Files.TakeWhile(_ => !budgetSpent))
        {
            var inner = new Place($"{place.Path}/{Texts.Line(entry.FullName.Replace('\\', '/'), Texts.MaxPathLength)}", place.Depth)
            {
                InArchive = true,
                Listing = listings.GetValueOrDefault(StravaTable.Key(entry.FullName)) ?? place.Listing,
            };

            // The document in a KMZ is always called doc.kml, which is no name for a route.
            inner = entry.FullName == "doc.kml" ? inner with { NamedAfter = place.NamedAfter } : inner;
            foreach (var result in Guarded(inner, ReadEntry(zip, entry, inner)))
            {
                yield return result;
            }
        }
    }

    private IEnumerable<ReadResult> ReadEntry(ZipFolder zip, ZipArchiveEntry entry, Place place)
    {
        using var content = zip.Open(entry);
        foreach (var result in ReadFile(content, entry.Length, place))
        {
            yield return result;
        }
    }

    private static Dictionary<string, StravaListing> ReadListings(ZipFolder zip)
    {
        var table = zip.Files
            .Where(entry => FileNames.Leaf(entry.FullName).Equals(StravaTable.FileName, StringComparison.OrdinalIgnoreCase) && entry.Length <= StravaTable.MaxBytes)
            .MinBy(entry => entry.FullName.Length);
        try
        {
            using var content = table is null ? null : zip.Open(table);
            return content is null ? [] : StravaTable.Read(content, zip.Files.Select(entry => StravaTable.Key(entry.FullName)).ToHashSet());
        }
        catch (RefusalException refusal) when (refusal.Kind != RefusalKind.PastUploadLimit)
        {
            // The table is refused again, and reported, when its turn comes among the entries.
            return [];
        }
    }
}
