using System.Buffers;

namespace RouteViewer.Core.Analysis;

/// <summary>Windows that slide along an axis that never falls, such as distance or time. Each takes one pass, however wide.</summary>
internal static class Smoothing
{
    /// <summary>In a window narrower than this, in the axis's unit, rounding errors outweigh the change.</summary>
    private const double NarrowestWindow = 0.01;

    /// <summary>
    /// The mean of the line through the values, within reach of each. The window narrows towards the ends, so they keep their values.
    /// </summary>
    public static void Mean(ReadOnlySpan<double> axis, ReadOnlySpan<double> values, double reach, Span<double> means)
    {
        var area = ArrayPool<double>.Shared.Rent(values.Length);
        area[0] = 0;
        for (var i = 1; i < values.Length; i++)
        {
            area[i] = area[i - 1] + ((axis[i] - axis[i - 1]) * (((values[i] + values[i - 1]) / 2) - values[0]));
        }

        values.CopyTo(means);
        var behind = new Cursor(axis);
        var ahead = behind;
        for (var i = 0; i < values.Length; i++)
        {
            var half = Math.Min(reach, Math.Min(axis[i] - axis[0], axis[^1] - axis[i]));
            if (2 * half >= NarrowestWindow)
            {
                var (from, to) = (axis[i] - half, axis[i] + half);
                var inside = AreaTo(to, ahead.Reach(to), axis, values, area) - AreaTo(from, behind.Reach(from), axis, values, area);
                means[i] = values[0] + (inside / (2 * half));
            }
        }

        ArrayPool<double>.Shared.Return(area);
    }

    /// <summary>Rise over run within reach of each value. The window keeps its width at the ends; NaN if the axis has no length.</summary>
    public static double[] Slope(ReadOnlySpan<double> axis, ReadOnlySpan<double> values, double reach)
    {
        var slopes = Series.Missing(values.Length);
        var width = Math.Min(2 * reach, axis[^1] - axis[0]);
        var behind = new Cursor(axis);
        var ahead = behind;
        for (var i = 0; width >= NarrowestWindow && i < values.Length; i++)
        {
            var from = Math.Max(axis[0], Math.Min(axis[i] - reach, axis[^1] - width));
            slopes[i] = (Series.At(values, ahead.Advance(from + width)) - Series.At(values, behind.Advance(from))) / width;
        }

        return slopes;
    }

    /// <summary>The middle one of the five values nearest to an index. A bad fix spoils two steps, so five outvote it.</summary>
    public static double MedianAround(ReadOnlySpan<double> values, int index)
    {
        if (values.Length < 5)
        {
            return Series.Typical(values.ToArray());
        }

        // The lowest and the highest of any four cannot be the middle of the five.
        var five = values.Slice(Math.Clamp(index - 2, 0, values.Length - 5), 5);
        var low = Math.Max(Math.Min(five[0], five[1]), Math.Min(five[2], five[3]));
        var high = Math.Min(Math.Max(five[0], five[1]), Math.Max(five[2], five[3]));
        return Series.Median(low, high, five[4]);
    }

    /// <param name="index">Of the last sample that is not beyond the end.</param>
    private static double AreaTo(double end, int index, ReadOnlySpan<double> axis, ReadOnlySpan<double> values, double[] area)
    {
        var beyond = end - axis[index];
        return beyond <= 0 || index + 1 == axis.Length
            ? area[index]
            : area[index]
                + (
                    beyond
                    * (values[index] - values[0] + ((values[index + 1] - values[index]) * beyond / (2 * (axis[index + 1] - axis[index]))))
                );
    }
}
