using RouteViewer.Core.Model;

namespace RouteViewer.Core.Analysis;

/// <summary>What one column says between two places.</summary>
/// <param name="Sum">Each reading times its seconds; null where no time passed.</param>
internal readonly record struct Readings(double? Mean, double? Min, double? Max, double? Sum)
{
    /// <param name="weights">The seconds of each step. Where none has any, every reading counts the same.</param>
    public static Readings Of(Column column, Column weights, double from, double to, bool meanSkipsZeros = false)
    {
        if (!column.HasValues)
        {
            return default;
        }

        var (min, max) = (double.PositiveInfinity, double.NegativeInfinity);
        var (sum, seconds, plainSum, count) = (0.0, 0.0, 0.0, 0);
        for (var i = (int)Math.Ceiling(from); i <= (int)Math.Ceiling(to); i++)
        {
            var value = column[i];
            if (!double.IsFinite(value))
            {
                continue;
            }

            (min, max) = (value < min ? value : min, value > max ? value : max);
            if (value != 0 || !meanSkipsZeros)
            {
                var weight = weights.HasValues ? weights[i] * (i - 1 >= from && i <= to ? 1 : Math.Min(i, to) - Math.Max(i - 1, from)) : 0;
                (sum, seconds, plainSum, count) = (sum + (value * weight), seconds + weight, plainSum + value, count + 1);
            }
        }

        var mean = seconds > 0 ? sum / seconds : plainSum / count;
        return new Readings(Series.Known(mean), Series.Known(min), Series.Known(max), seconds > 0 ? Series.Known(sum) : null);
    }

    /// <summary>The extremes of a column that changes smoothly, with its values at the two places themselves.</summary>
    public static (double? Min, double? Max) Range(Column column, double from, double to)
    {
        if (!column.HasValues)
        {
            return default;
        }

        var (min, max) = (double.PositiveInfinity, double.NegativeInfinity);
        for (var i = (int)from; i <= (int)Math.Ceiling(to); i++)
        {
            var value =
                i < from ? Series.At(column.Values, from)
                : i > to ? Series.At(column.Values, to)
                : column[i];
            (min, max) = (value < min ? value : min, value > max ? value : max);
        }

        return (Series.Known(min), Series.Known(max));
    }
}
