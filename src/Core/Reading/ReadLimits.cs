namespace RouteViewer.Core.Reading;

/// <summary>How much a file may ask of the machine. A file past a limit is refused with a reason that names it.</summary>
public sealed record ReadLimits
{
    private const int Mebibyte = 1024 * 1024;

    /// <summary>The size of one file once unpacked.</summary>
    public long MaxFileBytes { get; init; } = 1024L * Mebibyte;

    /// <summary>Unpacked size over packed size, for a file larger than <see cref="RatioFreeBytes"/>.</summary>
    public int MaxCompressionRatio { get; init; } = 200;

    public long RatioFreeBytes { get; init; } = 20 * Mebibyte;

    /// <summary>The entries of one archive, and the activities of one upload.</summary>
    public int MaxArchiveEntries { get; init; } = 50_000;

    /// <summary>How many layers of zip or gzip may lie around a file.</summary>
    public int MaxArchiveDepth { get; init; } = 3;

    /// <summary>The points of one activity, over all its tracks and routes.</summary>
    public int MaxPoints { get; init; } = 2_000_000;

    public int MaxWaypoints { get; init; } = 20_000;

    public int MaxXmlDepth { get; init; } = 64;

    /// <summary>The size of one text value or tag in XML.</summary>
    public int MaxTextBytes { get; init; } = Mebibyte;
}
