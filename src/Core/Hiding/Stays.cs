using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Hiding;

/// <summary>Finds the places where a recorder that was left running spent a night.</summary>
internal static class Stays
{
    /// <summary>A longer stop is a night, or the time between two rides that were merged.</summary>
    public const double MinSeconds = 3 * 3600;

    /// <summary>Indoors a fix wanders about this far, and so does a guest between room, shower and table.</summary>
    private const double RadiusMeters = 200;

    /// <summary>A stay may be broken for this long in all, by stray fixes or a walk. Laps of a circuit are away for longer.</summary>
    private const double MaxAwaySeconds = 3600;

    /// <summary>One fix a minute is enough to find hours, and bounds the work.</summary>
    private const double StepSeconds = 60;

    /// <summary>The middle of each stay, with the index of the sample at which the stay began.</summary>
    public static IEnumerable<(int Index, Position Position)> In(Samples samples)
    {
        var fixes = Thinned(samples);
        for (var start = 0; start < fixes.Count; start++)
        {
            if (StayFrom(fixes, start) is { } near)
            {
                // The median ignores the way in and out, and stray fixes.
                var positions = near.ConvertAll(k => samples.PositionAt(fixes[k].Index)!.Value);
                var middle = new Position(
                    SampleHelpers.Median(positions.ConvertAll(at => at.Latitude)),
                    SampleHelpers.Median(positions.ConvertAll(at => at.Longitude))
                );
                yield return (fixes[start].Index, middle);
                start = LastNear(fixes, near[^1], SpacePoint.Of(middle));
            }
        }
    }

    private static List<Fix> Thinned(Samples samples)
    {
        List<Fix> fixes = [];
        for (var i = 0; i < samples.Count; i++)
        {
            if (
                samples.Time.At(i) is { } time
                && (fixes.Count == 0 || time - fixes[^1].Time >= StepSeconds)
                && samples.PositionAt(i) is { } position
            )
            {
                fixes.Add(new Fix(i, time, SpacePoint.Of(position)));
            }
        }

        return fixes;
    }

    /// <summary>The fixes after the given one that lie near it, if they add up to a stay; null otherwise.</summary>
    private static List<int>? StayFrom(List<Fix> fixes, int start)
    {
        List<int> near = [];
        double nearSeconds = 0,
            awaySeconds = 0;
        for (var k = start + 1; k < fixes.Count && awaySeconds <= MaxAwaySeconds; k++)
        {
            var seconds = fixes[k].Time - fixes[k - 1].Time;
            if (
                fixes[k].Point.MetersTo(fixes[start].Point) > RadiusMeters
                || fixes[k - 1].Point.MetersTo(fixes[start].Point) > RadiusMeters
            )
            {
                awaySeconds += seconds;
                continue;
            }

            near.Add(k);
            nearSeconds += seconds;
            if (nearSeconds >= MinSeconds)
            {
                return near;
            }
        }

        return null;
    }

    /// <summary>The last fix before the rider leaves a stay for good.</summary>
    private static int LastNear(List<Fix> fixes, int last, SpacePoint middle)
    {
        for (var k = last + 1; k < fixes.Count && fixes[k - 1].Time - fixes[last].Time <= MaxAwaySeconds; k++)
        {
            last = fixes[k].Point.MetersTo(middle) <= RadiusMeters ? k : last;
        }

        return last;
    }

    private readonly record struct Fix(int Index, double Time, SpacePoint Point);
}
