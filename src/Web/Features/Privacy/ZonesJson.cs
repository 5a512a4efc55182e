using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Privacy;

internal sealed record ZonesJson(IReadOnlyList<HiddenZoneJson> Items);

internal sealed record HiddenZoneJson(string Id, string Name, double Latitude, double Longitude, double RadiusMeters)
{
    public static HiddenZoneJson Of(HiddenZone zone) => new(zone.PublicId, zone.Name, zone.Latitude, zone.Longitude, zone.RadiusMeters);
}
