using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Hiding;

/// <summary>Makes of an activity one that could have been recorded without its hidden parts.</summary>
public static class Clipping
{
    /// <summary>Whether each sample is hidden. One with no position is hidden if the nearest position before or after it is.</summary>
    public static bool[] HiddenIn(Samples samples, IReadOnlyList<HiddenArea> areas)
    {
        var hidden = new bool[samples.Count];
        var last = -1;
        for (var i = 0; i < samples.Count && areas.Count > 0; i++)
        {
            if (samples.PositionAt(i) is { } position)
            {
                hidden[i] = Touch(areas, position, position);
                hidden.AsSpan(last + 1, i - last - 1).Fill(hidden[i] || (last >= 0 && hidden[last]));
                last = i;
            }
        }

        hidden.AsSpan(last + 1).Fill(last >= 0 && hidden[last]);
        return hidden;
    }

    /// <summary>
    /// What a visitor may see of an activity. Where the areas take anything from a line, all that would tell how much is left out
    /// too: the device's counter and totals, laps, notices, the time spent, and texts that may hold the start time or the totals.
    /// </summary>
    /// <param name="lineWasChanged">
    /// Whether the texts and laps were made for another line, as after a crop or a split. That one may have entered an area even if
    /// this one does not, so they are left out as if it had.
    /// </param>
    public static Activity ForVisitors(
        Activity activity,
        IReadOnlyList<HiddenArea> areas,
        IReadOnlyList<Channel> hiddenSensors,
        bool lineWasChanged = false
    ) => new VisitorCopy(activity, areas, hiddenSensors, lineWasChanged).Build();

    /// <summary>Leaves out what lies in the areas, as <see cref="ForVisitors"/> does.</summary>
    public static Activity Without(Activity activity, IReadOnlyList<HiddenArea> areas) =>
        areas.Count == 0 ? activity : ForVisitors(activity, areas, []);

    /// <summary>Leaves out sensors, and the calories that are worked out from them.</summary>
    public static Activity Without(Activity activity, params IReadOnlyList<Channel> sensors) =>
        sensors.Count == 0 ? activity : ForVisitors(activity, [], sensors);

    internal static bool Touch(IReadOnlyList<HiddenArea> areas, Position from, Position to)
    {
        var start = SpacePoint.Of(from);
        var end = from == to ? start : SpacePoint.Of(to);
        for (var i = 0; i < areas.Count; i++)
        {
            if (areas[i].Touches(start, end))
            {
                return true;
            }
        }

        return false;
    }
}
