namespace RouteViewer.Web.Storage;

/// <summary>
/// Writes a column so that it compresses well and reads back bit for bit. A first byte of 0 to 9 says that every value has
/// at most that many decimals: each follows as a variable-length zigzag difference plus one, or 0 where missing.
/// A first byte of 255 says that each follows as its 64 bits, exclusive-ored with those of the one before.
/// </summary>
internal static class ColumnCodec
{
    private const byte Raw = 255;

    /// <summary>Whole numbers up to here are exact in a double.</summary>
    private const double ExactLimit = 1L << 53;

    private static readonly double[] Scales = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

    public static void Write(BinaryWriter writer, ReadOnlySpan<double> values)
    {
        var decimals = DecimalsOf(values);
        writer.Write(decimals);
        long previous = 0;
        foreach (var value in values)
        {
            if (decimals == Raw)
            {
                var bits = BitConverter.DoubleToInt64Bits(value);
                writer.Write(bits ^ previous);
                previous = bits;
            }
            else if (double.IsNaN(value))
            {
                writer.Write7BitEncodedInt64(0);
            }
            else
            {
                var difference = (long)Math.Round(value * Scales[decimals]) - previous;
                writer.Write7BitEncodedInt64(((difference << 1) ^ (difference >> 63)) + 1);
                previous += difference;
            }
        }
    }

    public static double[] Read(BinaryReader reader, int count)
    {
        var decimals = reader.ReadByte();
        var values = new double[count];
        long previous = 0;
        for (var i = 0; i < count; i++)
        {
            if (decimals == Raw)
            {
                previous ^= reader.ReadInt64();
                values[i] = BitConverter.Int64BitsToDouble(previous);
            }
            else if (reader.Read7BitEncodedInt64() - 1 is >= 0 and var zigzag)
            {
                previous += (zigzag >> 1) ^ -(zigzag & 1);
                values[i] = previous / Scales[decimals];
            }
            else
            {
                values[i] = double.NaN;
            }
        }

        return values;
    }

    private static byte DecimalsOf(ReadOnlySpan<double> values)
    {
        for (byte decimals = 0; decimals < Scales.Length; decimals++)
        {
            if (AllExact(values, Scales[decimals]))
            {
                return decimals;
            }
        }

        return Raw;
    }

    private static bool AllExact(ReadOnlySpan<double> values, double scale)
    {
        foreach (var value in values)
        {
            var whole = Math.Round(value * scale);
            if (!double.IsNaN(value) && (whole / scale != value || Math.Abs(whole) >= ExactLimit))
            {
                return false;
            }
        }

        return true;
    }
}
