namespace RouteViewer.Core.Model;

/// <summary>
/// Collects a column in blocks. One growing list would, from 8,192 values on, leave large objects that only a full collection frees.
/// </summary>
/// <param name="leadingHoles">How many samples came before the first value.</param>
internal sealed class ColumnBuilder(int leadingHoles)
{
    private const int FirstBlock = 8;
    private const int LargestBlock = 2048;

    private readonly List<double[]> full = [];
    private double[] block = new double[FirstBlock];
    private int used;

    public void Add(double value)
    {
        if (used == block.Length)
        {
            full.Add(block);
            (block, used) = (new double[Math.Min(2 * used, LargestBlock)], 0);
        }

        block[used++] = value;
    }

    public Column Build()
    {
        var values = new double[leadingHoles + full.Sum(part => part.Length) + used];
        values.AsSpan(0, leadingHoles).Fill(double.NaN);
        var rest = values.AsSpan(leadingHoles);
        foreach (var part in full)
        {
            part.CopyTo(rest);
            rest = rest[part.Length..];
        }

        block.AsSpan(0, used).CopyTo(rest);
        return new Column(values);
    }
}
