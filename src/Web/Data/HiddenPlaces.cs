using System.Text.Json;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Hiding;

namespace RouteViewer.Web.Data;

/// <summary>An area that its owner hides in all their rides.</summary>
internal sealed class HiddenZone
{
    public long Id { get; set; }
    public string PublicId { get; set; } = PublicIds.New();
    public required string OwnerId { get; set; }
    public required string Name { get; set; }
    public double Latitude { get; set; }
    public double Longitude { get; set; }
    public double RadiusMeters { get; set; }

    /// <summary>The zone's <see cref="HiddenSpot"/>.</summary>
    public required string SpotJson { get; set; }

    public HiddenArea Area() => JsonSerializer.Deserialize<HiddenSpot>(SpotJson, StoredJson.Options)!.AreaFor(RadiusMeters);
}

/// <summary>A <see cref="SecretPlace"/>. It outlives the rides and zones it was made for, so that hiding a place again cuts the same circle.</summary>
internal sealed class OwnersPlace
{
    public required string OwnerId { get; set; }

    /// <summary>Counts an owner's places from 0, so that of two made at the same moment only one is stored.</summary>
    public int Ordinal { get; set; }

    public double Latitude { get; set; }
    public double Longitude { get; set; }
    public Guid Secret { get; set; }

    public SecretPlace ToPlace() => new(new Position(Latitude, Longitude), Secret);
}
