using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>Leaves out readings of power that stand alone far above those around them. A real sprint builds up and dies away.</summary>
internal sealed class PowerSpikes(Samples samples, List<int> rows)
{
    /// <summary>A meter repeats its last reading for up to this many samples while it waits for the next turn of the crank.</summary>
    private const int MaxSpikeReadings = 3;

    /// <summary>A spike is this many times as high as each of the readings on either side of it.</summary>
    private const double SpikeOverNeighbours = 2.5;
    private const int Neighbours = 2;

    /// <summary>One hard stroke of the pedals reaches this, or the multiple of what the rider exceeds a twentieth of the time.</summary>
    private const double MaxStrokeWatts = 800;
    private const double StrokeOverHardRiding = 2.5;

    /// <summary>With still pedals less is asked: more than the last half turn before coasting gives.</summary>
    private const double MaxCoastingWatts = 400;

    /// <summary>Only a track sprinter passes this, and not for a moment alone.</summary>
    private const double MaxBurstWatts = 2000;

    /// <summary>Between sparser readings, a whole sprint can hide.</summary>
    private const double MaxUsualStepSeconds = 2;

    private double? HardRidingWatts => field ??= rows.Select(row => samples.Power[row]).Order().ElementAt(rows.Count * 19 / 20);

    private bool? IsDense =>
        field ??=
            SampleHelpers.Median([.. rows.Zip(rows.Skip(1), (from, to) => samples.Time[to] - samples.Time[from])]) <= MaxUsualStepSeconds;

    public static Samples Remove(Samples samples, RepairLog log)
    {
        var spikes = new PowerSpikes(samples, SampleHelpers.With(samples.Power, 0, samples.Count)).Find();
        log.Add(Repair.PowerSpikes, spikes.Count);
        return SampleHelpers.Clear(samples, spikes, Channel.Power);
    }

    private List<int> Find()
    {
        List<int> spikes = [];
        for (var first = 0; first < rows.Count && rows.Count > MaxSpikeReadings + Neighbours; first++)
        {
            for (var end = first + 1; Watts(first) > MaxCoastingWatts && end <= Math.Min(first + MaxSpikeReadings, rows.Count); end++)
            {
                if (IsSpike(first, end))
                {
                    spikes.AddRange(rows[first..end]);
                    break;
                }
            }
        }

        return spikes;
    }

    private bool IsSpike(int first, int end)
    {
        var (from, to) = (Math.Max(0, first - Neighbours), Math.Min(rows.Count, end + Neighbours));
        var (lowest, highest, around) = (double.MaxValue, 0.0, 0.0);
        for (var k = from; k < to; k++)
        {
            if (k >= first && k < end)
            {
                (lowest, highest) = (Math.Min(lowest, Watts(k)), Math.Max(highest, Watts(k)));
            }
            else if (end - first > 1 || Math.Abs(k - first) == 1 || Watts(k) <= MaxBurstWatts)
            {
                // A single reading is not vouched for by another spike, with a sound reading between the two.
                around = Math.Max(around, Watts(k));
            }
        }

        return lowest > SpikeOverNeighbours * around
            && (
                rows[from..to].TrueForAll(row => samples.Cadence[row] == 0)
                || ((highest > MaxBurstWatts || (lowest == highest && IsBeyondOneStroke(highest))) && IsDense == true)
            );
    }

    private bool IsBeyondOneStroke(double watts) => watts > MaxStrokeWatts && watts > StrokeOverHardRiding * HardRidingWatts;

    private double Watts(int k) => samples.Power[rows[k]];
}
