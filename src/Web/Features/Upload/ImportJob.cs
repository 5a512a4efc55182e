using RouteViewer.Core.Model;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

/// <summary>One file that rides are being added from.</summary>
internal sealed class ImportJob(Uploader uploader, IncomingFile file)
{
    public Uploader Uploader => uploader;
    public IncomingFile File => file;

    /// <summary>
    /// The stored file; null until the first new ride has come from it, unless it was stored to be read in the background.
    /// </summary>
    public long? UploadId { get; set; }

    /// <summary>The start of a file that is not stored yet, being compressed while the file is read.</summary>
    public Task<byte[]>? FirstChunk { get; set; }

    /// <summary>
    /// The <see cref="ImportFile"/> whose report gets a line for each result; null where the caller waits for the results.
    /// </summary>
    public long? ImportFileId { get; init; }

    /// <summary>The keys of the rides that came in the same upload. A file that is a photo goes to one of them.</summary>
    public IReadOnlyList<long> Rides { get; init; } = [];

    /// <summary>How many of the file's results were dealt with before the import was interrupted.</summary>
    public int ResultsDone { get; init; }

    /// <summary>The name that a service has for the file's ride, which counts for more than any in the file.</summary>
    public string? Title { get; init; }

    /// <summary>The start times of rides that the owner has deleted. A ride with one of them counts as a duplicate.</summary>
    public IReadOnlySet<DateTime>? DeletedStarts { get; init; }

    /// <summary>How much of its ends a new ride hides from the moment it is stored.</summary>
    public int HideEndsMeters { get; init; }

    /// <summary>Whether a new ride that would be public opens only by its link.</summary>
    public bool IsUnlisted { get; init; }
}

/// <summary>What became of one activity of a file, or of one file that gave none.</summary>
internal sealed record ImportResult(
    string File,
    ImportOutcome Outcome,
    ActivityDetails? Activity = null,
    Message? Reason = null,
    bool PastSizeLimit = false,
    bool NoRoom = false
)
{
    /// <summary>For a duplicate: when it begins in this file, whatever has become of the ride that it repeats.</summary>
    public DateTimeOffset? StartInFile { get; init; }
}
