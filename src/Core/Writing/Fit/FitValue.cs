using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;

namespace RouteViewer.Core.Writing.Fit;

/// <summary>One field of a FIT message with its value. A number that is missing or does not fit is written as FIT's "invalid".</summary>
internal readonly record struct FitValue(byte Field, byte BaseType, byte Size)
{
    private const double SemicirclesPerDegree = (1L << 31) / 180.0;

    /// <summary>With its closing zero. Decoders on devices take messages of at most 255 bytes.</summary>
    private const int MaxTextBytes = 128;

    private long Number { get; init; }

    private byte[]? Utf8Text { get; init; }

    public static FitValue Enum(byte field, int? value) => Whole(field, 0x00, 1, value, 0, byte.MaxValue);

    public static FitValue SInt8(byte field, double? value) => Whole(field, 0x01, 1, value, -sbyte.MaxValue, sbyte.MaxValue);

    public static FitValue UInt8(byte field, double? value) => Whole(field, 0x02, 1, value, 0, byte.MaxValue);

    public static FitValue UInt16(byte field, double? value) => Whole(field, 0x84, 2, value, 0, ushort.MaxValue);

    public static FitValue UInt32(byte field, double? value) => Whole(field, 0x86, 4, value, 0, uint.MaxValue);

    /// <summary>The type for which zero is "invalid".</summary>
    public static FitValue UInt32Z(byte field, uint value) => new(field, 0x8C, 4) { Number = value };

    /// <summary>A latitude or longitude. 180° east would be the invalid value, so it becomes 180° west.</summary>
    public static FitValue Degrees(byte field, double? degrees)
    {
        var semicircles = degrees * SemicirclesPerDegree;
        return Whole(field, 0x85, 4, semicircles >= int.MaxValue - 0.5 ? int.MinValue : semicircles, int.MinValue, int.MaxValue);
    }

    /// <summary>Text that is too long is cut between two characters.</summary>
    public static FitValue Text(byte field, string text)
    {
        var bytes = new byte[Math.Min(Encoding.UTF8.GetByteCount(text), MaxTextBytes - 1)];
        Utf8.FromUtf16(text, bytes, out _, out var written);
        return new FitValue(field, 0x07, (byte)(written + 1)) { Utf8Text = [.. bytes.AsSpan(0, written), 0] };
    }

    /// <summary>Fills the first <see cref="Size"/> bytes, little-endian.</summary>
    public void CopyTo(Span<byte> target)
    {
        if (Utf8Text is not null)
        {
            Utf8Text.CopyTo(target);
            return;
        }

        Span<byte> bytes = stackalloc byte[sizeof(long)];
        BinaryPrimitives.WriteInt64LittleEndian(bytes, Number);
        bytes[..Size].CopyTo(target);
    }

    /// <param name="invalid">The type's highest value, which marks a field as having none.</param>
    private static FitValue Whole(byte field, byte baseType, byte size, double? value, long lowest, long invalid)
    {
        var rounded = Math.Round(value ?? double.NaN, MidpointRounding.AwayFromZero);
        return new FitValue(field, baseType, size) { Number = rounded >= lowest && rounded < invalid ? (long)rounded : invalid };
    }
}
