using Microsoft.Extensions.Caching.Memory;
using RouteViewer.Core.Heights;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Elevation;

/// <summary>The terrain tiles on disk, with those last used kept unpacked.</summary>
internal sealed class TerrainTileFolder(ElevationOptions options, StorageOptions storage) : IDisposable
{
    /// <summary>The cache holds five tiles of one arc second, or 46 of three.</summary>
    private const long MaxCacheBytes = 128 << 20;

    /// <summary>A size that no real tile reaches, packed or not.</summary>
    private const long MaxFileBytes = 32 << 20;

    private static readonly string[] Extensions = [".hgt", ".zip", ".gz"];
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    private readonly MemoryCache cache = new(new MemoryCacheOptions { SizeLimit = MaxCacheBytes, CompactionPercentage = 0.3 });
    private readonly Lock reading = new();
    private readonly string path = Path.GetFullPath(
        options.Directory is "" ? Path.Combine(storage.DataDirectory, "elevation") : options.Directory
    );

    public long Bytes => Directory.Exists(path) ? new DirectoryInfo(path).EnumerateFiles("*", AnyCase).Sum(file => file.Length) : 0;

    /// <summary>Such as N47E008.hgt, n47e008.SRTMGL1.hgt.zip, or N47/N47E008.hgt.gz.</summary>
    public FileInfo? FileOf(TileName name) =>
        new[] { path, Path.Combine(path, name.Latitude) }
            .Where(Directory.Exists)
            .SelectMany(folder =>
                new DirectoryInfo(folder).EnumerateFiles($"{name}.*", AnyCase).OrderBy(file => file.Name, StringComparer.Ordinal)
            )
            .FirstOrDefault(file => Extensions.Contains(file.Extension, StringComparer.OrdinalIgnoreCase));

    /// <summary>Reads a tile; null where the folder has no file for it.</summary>
    /// <exception cref="InvalidDataException">The file is not a tile.</exception>
    public HeightTile? Open(TileName name)
    {
        if (FileOf(name) is not { } file)
        {
            return null;
        }

        // Tiles are read one at a time, which bounds the memory and unpacks a tile once for all requests that wait for it.
        lock (reading)
        {
            return cache.GetOrCreate((file.FullName, file.LastWriteTimeUtc, file.Length), entry =>
            {
                var tile =
                    file.Length <= MaxFileBytes
                        ? HeightTile.Read(File.ReadAllBytes(file.FullName))
                        : throw new InvalidDataException("It is too large to be a tile.");
                entry.SetSize(tile.Bytes).SetSlidingExpiration(TimeSpan.FromMinutes(20));
                return tile;
            });
        }
    }

    /// <summary>The file is whole under its own name, or not there, whoever else is storing it.</summary>
    /// <exception cref="InvalidDataException">The bytes are not a tile.</exception>
    public void Store(TileName name, byte[] file)
    {
        HeightTile.Read(file);
        AtomicFile.Write(Path.Combine(path, name + HeightTile.ExtensionOf(file)), overwrite: true, stream =>
        {
            stream.Write(file);
            stream.Flush(flushToDisk: true);
        });
    }

    public void Dispose() => cache.Dispose();
}
