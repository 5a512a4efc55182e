using System.Runtime.CompilerServices;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>
/// Arithmetic on one value per sample. A <em>place</em> is a sample index with a fraction: 2.5 is halfway from sample 2 to 3.
/// </summary>
internal static class Series
{
    public static double[] Missing(int count)
    {
        var values = new double[count];
        Array.Fill(values, double.NaN);
        return values;
    }

    public static double? Known(double value) => double.IsFinite(value) ? value : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double At(ReadOnlySpan<double> values, double place)
    {
        var index = (int)place;
        return place == index ? values[index] : values[index] + ((values[index + 1] - values[index]) * (place - index));
    }

    /// <summary>How much a running total grows between two places.</summary>
    public static double? Growth(Column total, double from, double to) =>
        total.HasValues ? Known(At(total.Values, to) - At(total.Values, from)) : null;

    /// <summary>The first index whose value is at least the given one, or the length if there is none.</summary>
    public static int FirstAtLeast(ReadOnlySpan<double> rising, double value)
    {
        var (low, high) = (0, rising.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = rising[middle] < value ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The first place at which a running total reaches a value; the nearer end if it never does.</summary>
    public static double PlaceOf(ReadOnlySpan<double> rising, double value)
    {
        var index = FirstAtLeast(rising, value);
        return index == 0 ? 0
            : index == rising.Length ? index - 1
            : index - ((rising[index] - value) / (rising[index] - rising[index - 1]));
    }

    public static int Nearest(double place) => (int)Math.Round(place);

    /// <summary>Fills the holes between known values, evenly along the axis, or by index where the axis does not tell.</summary>
    public static void Bridge(Span<double> values, ReadOnlySpan<double> axis)
    {
        var last = -1;
        for (var next = 0; next < values.Length; next++)
        {
            if (double.IsNaN(values[next]))
            {
                continue;
            }

            var share = 0.0;
            for (var i = last + 1; last >= 0 && i < next; i++)
            {
                var along = axis.IsEmpty || !(axis[next] > axis[last]) ? double.NaN : (axis[i] - axis[last]) / (axis[next] - axis[last]);
                share = Math.Clamp(double.IsNaN(along) ? (double)(i - last) / (next - last) : along, share, 1);
                values[i] = share == 1 ? values[next] : values[last] + ((values[next] - values[last]) * share);
            }

            last = next;
        }
    }

    /// <summary>Turns a total with holes into one that starts at zero and never falls.</summary>
    public static void HoldHighest(Span<double> total)
    {
        var highest = 0.0;
        foreach (ref var value in total)
        {
            value = highest = value > highest ? value : highest;
        }
    }

    /// <summary>The unbroken runs of known values within each segment; <c>End</c> is exclusive.</summary>
    public static IEnumerable<(int Start, int End)> Runs(double[] values, Samples samples)
    {
        foreach (var (first, end) in samples.Segments)
        {
            var start = first;
            for (var i = first; i <= end; i++)
            {
                if (i == end || double.IsNaN(values[i]))
                {
                    if (i > start)
                    {
                        yield return (start, i);
                    }

                    start = i + 1;
                }
            }
        }
    }

    /// <summary>The part of a column from start up to end; empty if the column is.</summary>
    public static ReadOnlySpan<double> Slice(this Column column, int start, int end) => column.HasValues ? column.Values[start..end] : [];

    public static double Median(double a, double b, double c) => Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));

    /// <summary>The middle value, judged from an even selection of a long list; zero for an empty one.</summary>
    public static double Typical(IReadOnlyList<double> values)
    {
        const int Enough = 1000;
        var picked = new double[Math.Min(values.Count, Enough)];
        for (var i = 0; i < picked.Length; i++)
        {
            picked[i] = values[(int)((long)i * values.Count / picked.Length)];
        }

        Array.Sort(picked);
        return picked.Length == 0 ? 0 : picked[(picked.Length - 1) / 2];
    }

    public static void Scale(Span<double> total, double newEnd)
    {
        var end = total[^1];
        foreach (ref var value in total)
        {
            value = value / end * newEnd;
        }
    }
}
