using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Editing;

/// <summary>Splits and joins laps, and carries them through other edits. A lap that changes loses the figures its device gave it.</summary>
public static class Laps
{
    /// <summary>Starts a new lap at the point. A ride without laps counts as one.</summary>
    public static Activity Split(Activity activity, int at)
    {
        Points.EnsureExist(activity, at);
        var profile = Profile.Of(activity.Laps.Count > 0 ? activity : activity with { Laps = [new Lap(null)] });
        var marks = MarksOf(profile);
        var lap = marks.FindLastIndex(mark => mark.From <= at);
        var along = profile.Clock is null ? profile.Distance : profile.Elapsed;
        if (!(along[at] > along[marks[lap].From] && along[at] < along[marks[lap].To]))
        {
            throw new EditRefusedException(EditErrors.LapEdge.With());
        }

        marks[lap] = marks[lap] with { Unchanged = null };
        marks.Insert(lap + 1, marks[lap] with { From = at });
        return With(activity, marks);
    }

    /// <summary>Makes one lap of the given one, counted from 1, and the next.</summary>
    public static Activity Join(Activity activity, int number)
    {
        Points.EnsureExist(activity);
        if (number < 1 || number >= activity.Laps.Count)
        {
            throw new EditRefusedException(
                activity.Laps.Count < 2 ? EditErrors.NoLapsToJoin.With() : EditErrors.NoSuchLap.With(activity.Laps.Count - 1)
            );
        }

        var marks = MarksOf(Profile.Of(activity));
        marks[number - 1] = marks[number - 1] with { Unchanged = null };
        marks.RemoveAt(number);
        return With(activity, marks);
    }

    /// <summary>Gives an edited activity what is left of the laps that it had.</summary>
    /// <param name="kept">The indexes, ascending, that its points had before.</param>
    /// <param name="moved">The index before of a point that has changed.</param>
    internal static Activity Carry(Activity before, Activity after, int[] kept, int? moved = null)
    {
        if (before.Laps.Count == 0)
        {
            return after;
        }

        var marks = new List<Mark>();
        foreach (var (from, to, lap) in MarksOf(Profile.Of(before)))
        {
            var (first, last) = (Points.CountBelow(kept, from), Points.CountBelow(kept, to + 1) - 1);
            var whole = last - first == to - from;
            if (whole || last > first)
            {
                marks.Add(new Mark(first, last, whole && !(moved >= from && moved <= to) ? lap : null));
            }
        }

        return With(after, marks);
    }

    internal static List<Mark> MarksOf(Profile profile) =>
        [.. Stretches.Laps(profile).Zip(profile.Activity.Laps, (stretch, lap) => new Mark(stretch.From, stretch.To, lap))];

    /// <summary>Writes marks as laps: a recording finds them again by their start times, a plan by their lengths.</summary>
    internal static Activity With(Activity activity, IReadOnlyList<Mark> marks)
    {
        var profile = Profile.Of(activity);
        return activity with
        {
            Laps = [.. marks.Select((mark, i) => LapOf(mark, i + 1 < marks.Count ? marks[i + 1].From : profile.Count - 1))],
        };

        Lap LapOf(Mark mark, int end)
        {
            var lap = mark.Unchanged ?? new Lap(null);
            return profile.Clock is { } clock
                ? lap with
                {
                    StartTime = lap.StartTime ?? clock.InstantAt(mark.From),
                }
                : lap with
                {
                    DistanceMeters = Series.Growth(profile.Distance, mark.From, end),
                };
        }
    }

    /// <summary>A lap by its first and last point.</summary>
    /// <param name="Unchanged">The lap as it was, unless the edit touches it.</param>
    internal readonly record struct Mark(int From, int To, Lap? Unchanged);
}
