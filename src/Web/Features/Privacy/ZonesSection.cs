using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Privacy;

/// <summary>What the zones' part of the settings page shows.</summary>
/// <param name="Near">Where the map for placing zones opens.</param>
internal sealed record ZonesSection(IReadOnlyList<HiddenZone> Zones, Position? Near);

/// <summary>A hidden area as Leaflet takes it.</summary>
internal sealed record MapCircle(double[] Center, double RadiusMeters)
{
    public static MapCircle Of(HiddenArea area) => new([area.Center.Latitude, area.Center.Longitude], area.RadiusMeters);
}
