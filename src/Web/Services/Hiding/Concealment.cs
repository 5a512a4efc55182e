using RouteViewer.Core.Hiding;
using RouteViewer.Core.Model;
using RouteViewer.Web.Data;

namespace RouteViewer.Web.Services.Hiding;

/// <summary>All that the owner hides of one ride.</summary>
internal sealed record Concealment(IReadOnlyList<HiddenArea> Areas, IReadOnlyList<Channel> Sensors)
{
    public const int MaxEndMeters = 1600;

    /// <param name="zones">All of the owner's.</param>
    public static Concealment Of(StoredActivity row, IEnumerable<HiddenZone> zones) => new(
        [.. row.HiddenEnds.Select(end => end.AreaFor(row.HideEndsMeters)).Concat(zones.Select(zone => zone.Area())).Distinct()],
        [.. new[] { Channel.HeartRate, Channel.Power }.Where(sensor => sensor == Channel.Power ? row.HidePower : row.HideHeartRate)]);

    /// <summary>The only activity that anything for a visitor may be made from.</summary>
    public Activity ForVisitors(Activity whole) => Clipping.Without(Clipping.Without(whole, Areas), Sensors);
}
