using System.Buffers.Binary;

namespace RouteViewer.Support;

/// <summary>Makes up SRTM tiles.</summary>
public static class TestTile
{
    public const int Void = -32768;

    /// <summary>Rises from 1,000 m at the southern edge by one metre for each row, which is 1,200 m for a degree.</summary>
    public static byte[] Slope { get; } = Of((row, _) => 2200 - row);

    /// <param name="height">Given the row from the north and the column from the west.</param>
    public static byte[] Of(Func<int, int, int> height, int side = 1201)
    {
        var bytes = new byte[side * side * 2];
        for (var i = 0; i < side * side; i++)
        {
            BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(i * 2), (short)height(i / side, i % side));
        }

        return bytes;
    }
}
