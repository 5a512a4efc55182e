namespace RouteViewer.Core.Analysis;

/// <summary>Walks forward along an axis that never falls, so that a sliding window needs no search.</summary>
internal ref struct Cursor(ReadOnlySpan<double> axis)
{
    private readonly ReadOnlySpan<double> axis = axis;
    private int index;

    /// <summary>The last place at which the axis has the value, which must not be less than the one before.</summary>
    public double Advance(double value)
    {
        while (index + 1 < axis.Length && axis[index + 1] <= value)
        {
            index++;
        }

        return index + 1 == axis.Length || value <= axis[index] ? index : index + ((value - axis[index]) / (axis[index + 1] - axis[index]));
    }
}
