using System.Runtime.InteropServices;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Cleaning;

/// <summary>Drops points, segments and tracks that were written twice.</summary>
internal sealed class DuplicateRepair
{
    /// <summary>Devices repeat a point at every lap. Only more than this share of such repeats changes what the rider sees.</summary>
    private const double NoticeableShare = 0.1;

    /// <summary>Kept only where time runs backwards somewhere: otherwise a repeat can only follow its original.</summary>
    private readonly HashSet<Point>? seenPoints;

    private readonly HashSet<Line> seenLines = [];
    private int neighbours;
    private int others;

    private DuplicateRepair(Activity activity) => seenPoints = RunsBackwards(activity) ? new(activity.PointCount) : null;

    public static Activity Remove(Activity activity, RepairLog log)
    {
        var duplicates = new DuplicateRepair(activity);
        var cleaned = Cleaner.EachTrack(activity, track => duplicates.Remove(track, Recording.Holds(activity, track)));
        log.Add(
            Repair.Duplicates,
            duplicates.others + (duplicates.neighbours > activity.PointCount * NoticeableShare ? duplicates.neighbours : 0)
        );
        return cleaned;
    }

    private static bool RunsBackwards(Activity activity)
    {
        var latest = double.MinValue;
        foreach (var track in activity.Tracks.Where(track => Recording.Holds(activity, track)))
        {
            foreach (var time in track.Samples.Time.Values)
            {
                if (time < latest)
                {
                    return true;
                }

                latest = time > latest ? time : latest;
            }
        }

        return false;
    }

    private Samples Remove(Track track, bool recorded)
    {
        var samples = track.Samples;
        List<int> kept = new(samples.Count);
        foreach (var (start, end) in samples.Segments)
        {
            if (recorded && SampleHelpers.FirstTime(samples, start, end) is not null)
            {
                KeepNewPoints(samples, start, end, kept);
            }
            else if (!samples.Latitude.HasValues || seenLines.Add(new Line(samples, start, end - start, track.IsRoute)))
            {
                kept.AddRange(Enumerable.Range(start, end - start));
            }
            else
            {
                others += end - start;
            }
        }

        return SampleHelpers.Keep(samples, kept);
    }

    private void KeepNewPoints(Samples samples, int start, int end, List<int> kept)
    {
        var keptBefore = kept.Count;
        Point previous = default;
        for (var i = start; i < end; i++)
        {
            var point = new Point(
                samples.Time[i],
                samples.Latitude[i],
                samples.Longitude[i],
                samples.Distance[i],
                samples.HeartRate[i],
                samples.Power[i]
            );
            if (samples.Time.Has(i) && i > start && point == previous)
            {
                neighbours++;
            }
            else if (samples.Time.Has(i) && seenPoints?.Add(point) == false)
            {
                others++;
            }
            else
            {
                // A segment that starts where an earlier one ended needs that point, or its first step would be lost.
                if (kept.Count == keptBefore && i > start)
                {
                    kept.Add(i - 1);
                    others--;
                }

                kept.Add(i);
            }

            previous = point;
        }
    }

    private readonly record struct Point(double Time, double Latitude, double Longitude, double Distance, double HeartRate, double Power);

    /// <summary>A segment without real times. A plan may pass a place twice, so only the whole of it can be a repeat.</summary>
    private readonly record struct Line(Samples Samples, int Start, int Count, bool IsRoute)
    {
        private ReadOnlySpan<double> Latitudes => Samples.Latitude.Values.Slice(Start, Count);

        private ReadOnlySpan<double> Longitudes => Samples.Longitude.Values.Slice(Start, Count);

        public bool Equals(Line other) =>
            IsRoute == other.IsRoute && Latitudes.SequenceEqual(other.Latitudes) && Longitudes.SequenceEqual(other.Longitudes);

        public override int GetHashCode()
        {
            var hash = default(HashCode);
            hash.AddBytes(MemoryMarshal.AsBytes(Latitudes));
            hash.AddBytes(MemoryMarshal.AsBytes(Longitudes));
            return hash.ToHashCode();
        }
    }
}
