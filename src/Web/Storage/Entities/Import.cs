namespace RouteViewer.Web.Storage;

/// <summary>Files sent together from a browser, which are read in the background.</summary>
internal sealed class Import
{
    public long Id { get; set; }
    public string PublicId { get; set; } = PublicIds.New();
    public required string OwnerId { get; set; }
    public DateTime CreatedAt { get; set; }
    public List<ImportFile> Files { get; set; } = [];
}

internal sealed class ImportFile
{
    public long Id { get; set; }
    public long ImportId { get; set; }
    public required string FileName { get; set; }

    /// <summary>The upload while it waits or is being read; null once it is done.</summary>
    public long? UploadId { get; set; }

    public StoredUpload? Upload { get; set; }

    /// <summary>How often reading began without getting any further, so that a file that brings the process down is given up.</summary>
    public int Attempts { get; set; }

    public int EntriesAtLastAttempt { get; set; }
}

/// <summary>The numbers are stored: add to them, never change them.</summary>
public enum ImportOutcome
{
    Added = 0,
    Duplicate = 1,
    Rejected = 2,
}

/// <summary>What became of one result of reading a file. Saved with its activity, so the count of entries says where to resume.</summary>
internal sealed class ImportEntry
{
    public long ImportFileId { get; set; }
    public ImportFile ImportFile { get; set; } = null!;
    public int Ordinal { get; set; }
    public required string File { get; set; }
    public ImportOutcome Outcome { get; set; }

    /// <summary>A <see cref="StoredMessage"/>.</summary>
    public string? Reason { get; set; }
    public long? ActivityId { get; set; }
    public StoredActivity? Activity { get; set; }
}
