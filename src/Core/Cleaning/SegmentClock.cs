using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>
/// Makes the times of one segment run forwards: drops stray ones, undoes jumps of the clock, and splits what was recorded apart.
/// </summary>
internal sealed class SegmentClock
{
    private const double HourSeconds = 3600;
    private const double DaySeconds = Recording.DaySeconds;

    /// <summary>
    /// Up to this many times in a row are a glitch and are dropped. More are a clock that was set differently, and are moved.
    /// </summary>
    private const int MaxStrays = 5;

    /// <summary>Around a glitch, the times that are left must leave at least this share of the usual time for the points between.</summary>
    private const double MinRoomShare = 0.75;

    /// <summary>A step up to this long, or ten usual steps if that is more, is ordinary recording.</summary>
    private const double OrdinaryStepSeconds = 60;

    private const double OrdinarySteps = 10;

    /// <summary>Summer time and leap seconds move a clock by less. Further back, and not by whole hours, is another recording.</summary>
    private const double MaxCorrectionSeconds = 2 * HourSeconds;

    /// <summary>A tour may rest for weeks, but does not resume to the minute after a month, nor at all after a year.</summary>
    private const double MonthSeconds = 30 * DaySeconds;

    private const double YearSeconds = 365 * DaySeconds;

    /// <summary>
    /// Two points are the same ride going on if they are no further apart than this, plus a fast descent's travel in one step.
    /// </summary>
    private const double NearMeters = 200;

    private const double FastMetersPerSecond = 30;

    /// <summary>
    /// A device starts with the time at which it was switched off, until its first fix sets the clock. That takes up to two minutes, or
    /// ten if it writes no position meanwhile. A shorter jump may be a wait for the start.
    /// </summary>
    private const double FirstFixSeconds = 120;
    private const double FirstFixSecondsWithoutPosition = 600;
    private const double MinFirstFixJumpSeconds = 3 * HourSeconds;

    private readonly Samples samples;
    private readonly double[] time;
    private readonly double usualStep;
    private readonly double ordinaryStep;
    private List<int> rows;

    /// <param name="time">The whole column, which is changed in place.</param>
    public SegmentClock(Samples samples, double[] time, int start, int end)
    {
        (this.samples, this.time) = (samples, time);
        rows = SampleHelpers.With(samples.Time, start, end);
        usualStep = SampleHelpers.Median([.. Enumerable.Range(1, Math.Max(0, rows.Count - 1)).Select(Step).Where(step => step > 0)]);
        ordinaryStep = Math.Max(OrdinaryStepSeconds, OrdinarySteps * usualStep);
    }

    /// <summary>Whether a segment may need this repair: nearly none does.</summary>
    public static bool IsSuspect(Column time, int start, int end)
    {
        var last = double.NaN;
        for (var i = start; i < end; i++)
        {
            if (time[i] - last is < 0 or > MinFirstFixJumpSeconds)
            {
                return true;
            }

            last = time.At(i) ?? last;
        }

        return false;
    }

    public void DropStrays()
    {
        List<int> kept = [];
        for (var k = 0; k < rows.Count; k++)
        {
            var (before, after) = kept.Count == 0 ? default : StraysAround(kept, k);
            for (; before > 0; before--)
            {
                time[kept[^1]] = double.NaN;
                kept.RemoveAt(kept.Count - 1);
            }

            for (; after > 0; after--)
            {
                time[rows[k++]] = double.NaN;
            }

            if (k < rows.Count)
            {
                kept.Add(rows[k]);
            }
        }

        rows = kept;
    }

    /// <summary>Moves the times after each jump, then all of them so that the largest believable part stays where it was.</summary>
    /// <param name="splits">Gets the rows at which another recording begins.</param>
    public void UndoJumps(List<int> splits)
    {
        var jumps = Enumerable.Range(1, Math.Max(0, rows.Count - 1)).Where(k => Step(k) < 0 || Step(k) > ordinaryStep).ToList();
        var corrections = new double[rows.Count];
        List<int> partStarts = [0];
        for (var j = 0; j < jumps.Count; j++)
        {
            var (k, step) = (jumps[j], Step(jumps[j]));
            if (j + 1 < jumps.Count && step + Step(jumps[j + 1]) is >= 0 and var both && both <= Math.Min(ordinaryStep, Math.Abs(step) / 2))
            {
                // The next jump takes this one back.
                corrections[k] = (both / 2) - step;
                corrections[jumps[++j]] = -corrections[k];
            }
            else if (
                (IsClockJump(step) || IsSetByFirstFix(k))
                && !(
                    SampleHelpers.Meters(samples, rows[k - 1], rows[k])
                    > NearMeters + (FastMetersPerSecond * Math.Min(usualStep, HourSeconds))
                )
            )
            {
                corrections[k] = (Beyond(step, HourSeconds) ?? Math.Min(usualStep, HourSeconds)) - step;
            }
            else if (step is < 0 or > YearSeconds)
            {
                partStarts.Add(k);
                splits.Add(rows[k]);
            }
        }

        foreach (var (first, end) in partStarts.Zip([.. partStarts.Skip(1), rows.Count]))
        {
            Move(first, end, corrections);
        }
    }

    private double Step(int k) => time[rows[k]] - time[rows[k - 1]];

    /// <summary>What is left of a jump beyond whole units, if that is an ordinary step.</summary>
    private double? Beyond(double jump, double unit) =>
        jump - (Math.Floor(jump / unit) * unit) is var rest && rest <= Math.Min(ordinaryStep, unit / OrdinarySteps) ? rest : null;

    private bool IsClockJump(double step) => Math.Abs(step) > YearSeconds || IsRoundJump(step) || step is < 0 and > -MaxCorrectionSeconds;

    private bool IsSetByFirstFix(int k)
    {
        var hasNoFixYet = samples.Latitude.HasValues && !samples.Latitude.Has(rows[k - 1]);
        return rows[0] == 0
            && 2 * k < rows.Count
            && Step(k) > Math.Max(MinFirstFixJumpSeconds, ordinaryStep)
            && time[rows[k - 1]] - time[rows[0]] <= (hasNoFixYet ? FirstFixSecondsWithoutPosition : FirstFixSeconds);
    }

    private bool IsRoundJump(double step) =>
        step < 0 ? Beyond(step, HourSeconds) is not null : step > MonthSeconds && Beyond(step, DaySeconds) is not null;

    /// <summary>How many times to drop before and from <paramref name="k"/>, where the clock leaves its course and comes back.</summary>
    private (int Before, int After) StraysAround(List<int> kept, int k)
    {
        var step = time[rows[k]] - time[kept[^1]];
        var left = rows.Count - k;
        bool HasRoom(int from, int to, int strays) =>
            time[to] - time[from] is var room && room >= MinRoomShare * (strays + 1) * usualStep && room <= DaySeconds;
        for (var n = 1; step < 0 && n <= MaxStrays; n++)
        {
            if (n < left && HasRoom(kept[^1], rows[k + n], n))
            {
                return (0, n);
            }

            if (n < kept.Count && HasRoom(kept[^(n + 1)], rows[k], n))
            {
                return (n, 0);
            }
        }

        // At either end there is no coming back: a receiver starts with the time at which it was last switched off.
        var breaks = (step < 0 || step > Math.Max(DaySeconds, ordinaryStep)) && !IsRoundJump(step);
        return !breaks ? default
            : left <= MaxStrays && left < kept.Count && Recording.IsBelievable(time[kept[^1]]) ? (0, left)
            : kept.Count <= MaxStrays && kept.Count < left && Recording.IsBelievable(time[rows[k]]) ? (kept.Count, 0)
            : default;
    }

    private void Move(int first, int end, double[] corrections)
    {
        for (var k = first + 1; k < end; k++)
        {
            corrections[k] += corrections[k - 1];
        }

        var part = Enumerable.Range(first, end - first).ToList();
        var believable = part.FindAll(k => Recording.IsBelievable(time[rows[k]]));
        var anchor = (believable.Count > 0 ? believable : part)
            .CountBy(k => corrections[k])
            .DefaultIfEmpty()
            .MaxBy(count => count.Value)
            .Key;
        var latest = double.MinValue;
        foreach (var k in part)
        {
            // Rounding must not undo the order.
            time[rows[k]] = latest = Math.Max(latest, time[rows[k]] + (corrections[k] - anchor));
        }
    }
}
