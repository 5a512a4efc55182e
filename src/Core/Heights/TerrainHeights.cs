using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Heights;

/// <summary>Gives an activity's points the heights of the ground under them.</summary>
public static class TerrainHeights
{
    public const string NoticeCode = "terrain-heights";

    private static readonly MessageTemplate Added = new("heights-added", "The file has no heights, so they were taken from terrain data.");
    private static readonly MessageTemplate Replaced = new(
        "heights-replaced",
        "The file’s heights were replaced with ones from terrain data."
    );
    private static readonly MessageTemplate PartlyAdded = new(
        "heights-partly-added",
        "The file has no heights, so they were taken from terrain data. That has none for {missing} of the {total} points."
    );
    private static readonly MessageTemplate PartlyReplaced = new(
        "heights-partly-replaced",
        "The file’s heights were replaced with ones from terrain data. That has none for {missing} of the {total} points."
    );

    public static bool AreWanted(Activity activity) =>
        activity.MeasuredTracks.Any(track => track.Samples.Latitude.HasValues)
        && !activity.MeasuredTracks.Any(track => track.Samples.Elevation.HasValues);

    public static IEnumerable<TileName> TilesUnder(Activity activity) =>
        activity.Tracks.SelectMany(track => track.Samples.Positions).Select(TileName.Of).Distinct();

    /// <summary>
    /// Null where the terrain knows the height of no point. A point that it does not know keeps its own, or stays without.
    /// </summary>
    /// <param name="open">Gives a tile, or null where there is none. It is asked once for each, so only one need be in memory.</param>
    /// <param name="credit">Names the source of the tiles.</param>
    public static Activity? Apply(Activity activity, Func<TileName, HeightTile?> open, string credit)
    {
        var ground = activity.Tracks.Select(track => Series.Missing(track.Samples.Count)).ToList();
        var points = activity.Tracks.SelectMany(
            (track, t) => Enumerable.Range(0, track.Samples.Count).Where(track.Samples.Latitude.Has).Select(i => (Track: t, Index: i))
        );
        var (known, unknown) = (0, 0);
        foreach (var square in points.GroupBy(point => TileName.Of(activity.Tracks[point.Track].Samples.PositionAt(point.Index)!.Value)))
        {
            var tile = open(square.Key);
            foreach (var (track, index) in square)
            {
                ground[track][index] = Math.Round(tile?.At(activity.Tracks[track].Samples.PositionAt(index)!.Value) ?? double.NaN, 1);
                (known, unknown) = double.IsNaN(ground[track][index]) ? (known, unknown + 1) : (known + 1, unknown);
            }
        }

        var hadNone = AreWanted(activity);
        var message =
            unknown == 0 ? (hadNone ? Added : Replaced).With() : (hadNone ? PartlyAdded : PartlyReplaced).With(unknown, known + unknown);
        return known == 0
            ? null
            : activity with
            {
                Tracks =
                [
                    .. activity.Tracks.Zip(ground, (track, heights) =>
                        track with
                        {
                            Samples = track.Samples.With(Channel.Elevation, Completed(heights, track.Samples)),
                        }
                    ),
                ],
                DeviceTotals =
                    activity.DeviceTotals is { } totals && !(hadNone && totals.AscentMeters > 0)
                        ? totals with
                        {
                            AscentMeters = null,
                            DescentMeters = null,
                        }
                        : activity.DeviceTotals,
                HeightSource = credit,
                Notices = [.. activity.Notices.Where(notice => notice.Code != NoticeCode), Notice.Of(NoticeCode, message)],
            };
    }

    /// <summary>
    /// Fills holes with the points' own heights, moved to meet the terrain on both sides so that no step passes for a climb.
    /// </summary>
    private static Column Completed(double[] ground, Samples samples)
    {
        var offsets = ground.Select((height, i) => height - samples.Elevation[i]).ToArray();
        foreach (var (start, end) in samples.Segments)
        {
            Series.Bridge(offsets.AsSpan(start..end), axis: []);
        }

        // Where a height cannot be moved it stays, unless it has no position and would make a step in the midst of the terrain's.
        var isCovered = Array.Exists(ground, double.IsFinite);
        return new Column([
            .. ground.Select(
                (height, i) =>
                    Series.Known(height)
                    ?? Series.Known(Math.Round(samples.Elevation[i] + offsets[i], 1))
                    ?? (isCovered && !samples.Latitude.Has(i) ? double.NaN : samples.Elevation[i])
            ),
        ]);
    }
}
