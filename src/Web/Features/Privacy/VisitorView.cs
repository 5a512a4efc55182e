using RouteViewer.Core.Analysis;
using RouteViewer.Core.Hiding;
using RouteViewer.Core.Model;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Privacy;

/// <summary>The one way from a stored ride to what a visitor may see of it. Pages, files and listings all start here.</summary>
internal static class VisitorView
{
    public const int MaxEndMeters = 1600;

    /// <param name="zones">All zones of the ride's owner.</param>
    public static IReadOnlyList<HiddenArea> HiddenAreas(StoredActivity row, IEnumerable<HiddenZone> zones) =>
        [.. row.HiddenEnds.Select(end => end.AreaFor(row.HideEndsMeters)).Concat(zones.Select(zone => zone.Area())).Distinct()];

    /// <param name="whole">The row's ride with nothing hidden.</param>
    /// <param name="zones">All zones of the ride's owner.</param>
    public static Profile Of(StoredActivity row, Activity whole, IEnumerable<HiddenZone> zones, AnalysisOptions options)
    {
        List<Channel> sensors = [];
        if (row.HideHeartRate)
        {
            sensors.Add(Channel.HeartRate);
        }

        if (row.HidePower)
        {
            sensors.Add(Channel.Power);
        }

        return Profile.Of(
            Clipping.ForVisitors(whole, HiddenAreas(row, zones), sensors, lineWasChanged: row.LineChangedAt is not null),
            options
        );
    }
}
