using System.Buffers.Binary;
using System.IO.Compression;
using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Heights;

/// <summary>
/// An SRTM <c>.hgt</c> tile: a square of big-endian 16-bit heights, in rows from the north, whose edges it shares with its neighbours.
/// </summary>
public sealed class HeightTile
{
    /// <summary>
    /// No land lies outside these. Beyond them are the mark of a void, -32768, and the deep sea floor that some tiles include.
    /// </summary>
    private const int LowestMeters = -450;
    private const int HighestMeters = 9000;

    private static readonly int[] Sides = [1201, 3601];

    private readonly byte[] heights;
    private readonly int side;

    private HeightTile(byte[] heights, int side) => (this.heights, this.side) = (heights, side);

    public int Bytes => heights.Length;

    /// <summary>The extension that a file with this content should have.</summary>
    public static string ExtensionOf(ReadOnlySpan<byte> file) =>
        file switch
        {
            [0x1f, 0x8b, 8, ..] => ".hgt.gz",
            [(byte)'P', (byte)'K', 3, 4, ..] => ".hgt.zip",
            _ => ".hgt",
        };

    /// <param name="file">Plain, gzip or zip, which is told by content.</param>
    /// <exception cref="InvalidDataException">It is not a whole tile.</exception>
    public static HeightTile Read(byte[] file)
    {
        var heights = ExtensionOf(file) switch
        {
            ".hgt.gz" => Unpack(new GZipStream(new MemoryStream(file), CompressionMode.Decompress)),
            ".hgt.zip" => Unzip(file),
            _ => file,
        };
        return Array.Find(Sides, side => BytesOf(side) == heights.Length) is > 0 and var found
            ? new HeightTile(heights, found)
            : throw new InvalidDataException("It does not hold 1201 × 1201 or 3601 × 3601 heights.");
    }

    /// <summary>Interpolated between the four nearest heights, leaving out voids. NaN where those outweigh the rest.</summary>
    public double At(Position position)
    {
        var (south, west) = TileName.Of(position);
        var (x, y) = ((position.Longitude - west) * (side - 1), (south + 1 - position.Latitude) * (side - 1));
        var (column, row) = (Math.Min((int)x, side - 2), Math.Min((int)y, side - 2));
        double sum = 0,
            weights = 0;
        for (var corner = 0; corner < 4; corner++)
        {
            var (across, down) = (column + (corner % 2), row + (corner / 2));
            var meters = BinaryPrimitives.ReadInt16BigEndian(heights.AsSpan(((down * side) + across) * 2));
            var weight = meters is >= LowestMeters and <= HighestMeters ? (1 - Math.Abs(x - across)) * (1 - Math.Abs(y - down)) : 0;
            (sum, weights) = (sum + (meters * weight), weights + weight);
        }

        return weights >= 0.5 ? sum / weights : double.NaN;
    }

    private static int BytesOf(int side) => side * side * 2;

    private static byte[] Unzip(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        return Unpack(
            zip.Entries.FirstOrDefault(entry =>
                    entry.Name is not ['.', ..] && entry.Name.EndsWith(".hgt", StringComparison.OrdinalIgnoreCase)
                )
                ?.Open()
                ?? throw new InvalidDataException("The zip holds no .hgt file.")
        );
    }

    /// <summary>Stops one byte past the largest tile.</summary>
    private static byte[] Unpack(Stream packed)
    {
        using (packed)
        {
            var buffer = GC.AllocateUninitializedArray<byte>(BytesOf(Sides[^1]) + 1);
            return buffer[..packed.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)];
        }
    }
}
