using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using RouteViewer.Core.Geo;
using SkiaSharp;

namespace RouteViewer.Harness;

/// <summary>A made-up photo with a camera's metadata. As stored, its top left quarter is red and its top right one green.</summary>
/// <param name="Seed">Photos with different seeds are different files.</param>
public sealed record TestPhoto(int Seed = 0)
{
    public const string Make = "Made-up camera";

    public int Width { get; init; } = 120;
    public int Height { get; init; } = 80;
    public SKEncodedImageFormat Format { get; init; } = SKEncodedImageFormat.Jpeg;
    public int Orientation { get; init; } = 1;
    public Position? At { get; init; }

    /// <summary>What the camera's clock showed. The offset is written only if <see cref="TellsOffset"/>.</summary>
    public DateTimeOffset? Time { get; init; }
    public bool TellsOffset { get; init; } = true;

    /// <summary>Covers it with detail at every scale, so that it compresses as badly as foliage.</summary>
    public bool IsDetailed { get; init; }

    public TestFile File()
    {
        var (image, exif) = (Pixels(), Exif());
        byte[] bytes = Format switch
        {
            SKEncodedImageFormat.Jpeg =>
            [
                0xFF,
                0xD8,
                0xFF,
                0xE1,
                .. BigEndian(exif.Length + 8)[2..],
                .. "Exif\0\0"u8,
                .. exif,
                .. image[2..],
            ],
            SKEncodedImageFormat.Png =>
            [
                .. image[..33],
                .. BigEndian(exif.Length),
                .. "eXIf"u8,
                .. exif,
                .. Crc([.. "eXIf"u8, .. exif]),
                .. image[33..],
            ],
            _ => ExtendedWebP(image, exif),
        };
        return new TestFile($"IMG_{Seed}.{Format.ToString().ToLowerInvariant()}", bytes);
    }

    private static byte[] BigEndian(int value) => BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(value));

    private static byte[] Crc(byte[] bytes)
    {
        var crc = uint.MaxValue;
        for (var bit = 0; bit < bytes.Length * 8; bit++)
        {
            crc ^= bit % 8 == 0 ? bytes[bit / 8] : 0u;
            crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }

        return BigEndian((int)~crc);
    }

    private static Tag Text(int id, string text) => new(id, 2, text.Length + 1, Encoding.ASCII.GetBytes(text + '\0'));

    private static Tag Degrees(int id, double degrees) =>
        new(id, 5, 3, [.. new[] { (int)Math.Round(Math.Abs(degrees) * 1e7), 10_000_000, 0, 1, 0, 1 }.SelectMany(BigEndian)]);

    /// <summary>A TIFF directory that begins at an offset, followed by its longer values, and padded to 256 bytes.</summary>
    private static byte[] Directory(int offset, params Tag[] tags)
    {
        List<byte> entries = [0, (byte)tags.Length],
            values = [];
        foreach (var (id, type, count, value) in tags)
        {
            byte[] field =
                value.Length <= 4 ? [.. value, .. new byte[4 - value.Length]] : BigEndian(offset + 6 + (12 * tags.Length) + values.Count);
            entries.AddRange([.. BigEndian(id)[2..], 0, (byte)type, .. BigEndian(count), .. field]);
            values.AddRange(value.Length <= 4 ? [] : value);
        }

        return [.. entries.Concat(new byte[4]).Concat(values).Concat(new byte[256]).Take(256)];
    }

    private byte[] ExtendedWebP(byte[] simple, byte[] exif)
    {
        byte[] header =
        [
            .. "VP8X"u8,
            10,
            0,
            0,
            0,
            8,
            0,
            0,
            0,
            .. BitConverter.GetBytes(Width - 1)[..3],
            .. BitConverter.GetBytes(Height - 1)[..3],
        ];
        byte[] body = [.. "WEBP"u8, .. header, .. simple[12..], .. "EXIF"u8, .. BitConverter.GetBytes(exif.Length), .. exif];
        return [.. "RIFF"u8, .. BitConverter.GetBytes(body.Length), .. body];
    }

    private byte[] Exif()
    {
        Tag[] time = Time is { } shown
            ?
            [
                Text(0x9003, shown.ToString("yyyy:MM:dd HH:mm:ss", CultureInfo.InvariantCulture)),
                Text(0x9011, TellsOffset ? $"{shown:zzz}" : ""),
            ]
            : [];
        Tag[] gps = At is var (north, east)
            ? [Text(1, north < 0 ? "S" : "N"), Degrees(2, north), Text(3, east < 0 ? "W" : "E"), Degrees(4, east)]
            : [];
        Tag[] main =
        [
            Text(0x010F, $"{Make} {Seed}"),
            new(0x0112, 3, 1, [0, (byte)Orientation]),
            new(0x8769, 4, 1, BigEndian(264)),
            new(0x8825, 4, 1, BigEndian(520)),
        ];
        return [.. "MM\0*"u8, .. BigEndian(8), .. Directory(8, main), .. Directory(264, time), .. Directory(520, gps)];
    }

    private byte[] Pixels()
    {
        using var bitmap = new SKBitmap(Width, Height, isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        using var paint = new SKPaint { Color = SKColors.Red };
        canvas.Clear(SKColors.Blue);
        canvas.DrawRect(0, 0, Width / 2, Height / 2, paint);
        paint.Color = SKColors.Lime;
        canvas.DrawRect(Width / 2, 0, Width, Height / 2, paint);
        var random = new Random(Seed);
        for (var i = 1; IsDetailed && i < 200_000; i++)
        {
            paint.Color = new SKColor((uint)random.Next() | 0xFF000000).WithAlpha(120);
            canvas.DrawCircle(random.Next(Width), random.Next(Height), Width / 4f / MathF.Sqrt(i), paint);
        }

        using var encoded = bitmap.Encode(Format, 90);
        return encoded.ToArray();
    }

    private sealed record Tag(int Id, int Type, int Count, byte[] Value);
}
