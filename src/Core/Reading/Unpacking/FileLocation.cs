namespace RouteViewer.Core.Reading.Unpacking;

/// <summary>Where in an upload a file lies, and what its surroundings say about it.</summary>
/// <param name="Path">The upload's name, then the entry's name for each archive on the way.</param>
/// <param name="Depth">How many layers of zip or gzip are around the file.</param>
internal sealed record FileLocation(string Path, int Depth = 0)
{
    /// <summary>In an archive, files that are no activity are expected and not reported.</summary>
    public bool InArchive { get; init; }

    /// <summary>The file whose name an activity without one takes.</summary>
    public string NamedAfter { get; init; } = Path;

    public ArchiveListing? Listing { get; init; }

    /// <summary>From the tables in this file's archive or one around it; null where there are none.</summary>
    public GarminTitles? GarminTitles { get; init; }
}
