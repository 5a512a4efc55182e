namespace RouteViewer.Core.Reading.Fit;

/// <summary>The CRC-16 that ends a FIT file.</summary>
internal static class FitChecksum
{
    private const int Polynomial = 0xA001;

    private static readonly ushort[] Table =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(value => (ushort)Enumerable.Range(0, 8).Aggregate(value, (crc, _) => (crc >> 1) ^ ((crc & 1) * Polynomial))),
    ];

    public static ushort Add(ushort crc, ReadOnlySpan<byte> bytes)
    {
        foreach (var value in bytes)
        {
            crc = (ushort)((crc >> 8) ^ Table[(byte)(crc ^ value)]);
        }

        return crc;
    }
}
