namespace RouteViewer.Core.Analysis;

/// <summary>
/// Walks forward along an axis that never falls, so that a sliding window needs no search. No value may be less than the one before.
/// </summary>
internal ref struct Cursor(ReadOnlySpan<double> axis)
{
    private readonly ReadOnlySpan<double> axis = axis;
    private int index;

    /// <summary>The last index at which the axis is not beyond the value, or else the first.</summary>
    public int Reach(double value)
    {
        while (index + 1 < axis.Length && axis[index + 1] <= value)
        {
            index++;
        }

        return index;
    }

    /// <summary>The last place at which the axis has the value.</summary>
    public double Advance(double value) =>
        Reach(value) + 1 == axis.Length || value <= axis[index] ? index : index + ((value - axis[index]) / (axis[index + 1] - axis[index]));
}
