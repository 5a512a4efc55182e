namespace RouteViewer.Core.Analysis;

/// <summary>The window of a given width in which a running total grows most, or least. <c>From</c> and <c>To</c> are places.</summary>
internal readonly record struct BestWindow(double From, double To, double Growth)
{
    public static BestWindow? Most(ReadOnlySpan<double> axis, ReadOnlySpan<double> total, double width) =>
        Find(axis, total, width, sign: 1);

    public static BestWindow? Least(ReadOnlySpan<double> axis, ReadOnlySpan<double> total, double width) =>
        Find(axis, total, width, sign: -1);

    /// <summary>Both columns are straight between samples, so the best window starts or ends on one.</summary>
    private static BestWindow? Find(ReadOnlySpan<double> axis, ReadOnlySpan<double> total, double width, int sign)
    {
        if (axis.IsEmpty || axis[^1] - axis[0] < width)
        {
            return null;
        }

        var best = new BestWindow(0, 0, sign * double.NegativeInfinity);
        bool Beats(double growth) => sign * growth > sign * best.Growth;
        var behind = new Cursor(axis);
        var ahead = 0;
        for (var i = 0; i < axis.Length; i++)
        {
            // Interpolating is the costly part, so a window is first rounded out to the samples on either side of its loose end.
            var before = behind.Reach(axis[i] - width);
            if (axis[i] - axis[0] >= width && (Beats(total[i] - total[before]) || Beats(total[i] - total[Math.Min(before + 1, i)])))
            {
                var from = behind.Advance(axis[i] - width);
                var growth = total[i] - Series.At(total, from);
                best = Beats(growth) ? new BestWindow(from, i, growth) : best;
            }

            while (ahead < axis.Length && axis[ahead] - axis[i] < width)
            {
                ahead++;
            }

            if (ahead < axis.Length && (Beats(total[ahead] - total[i]) || Beats(total[ahead - 1] - total[i])))
            {
                var to = ahead - Math.Min(1, (axis[ahead] - axis[i] - width) / (axis[ahead] - axis[ahead - 1]));
                var growth = Series.At(total, to) - total[i];
                best = Beats(growth) ? new BestWindow(i, to, growth) : best;
            }
        }

        return double.IsFinite(best.Growth) ? best : null;
    }
}
