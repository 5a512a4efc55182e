using RouteViewer.Core.Hiding;

namespace RouteViewer.Web.Storage;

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

    /// <summary>The zone's <see cref="HiddenPoint"/>, in the form of <see cref="HiddenPlaceJson"/>.</summary>
    public required string SpotJson { get; set; }

    public HiddenArea Area() => HiddenPlaceJson.ReadPoint(SpotJson).AreaFor(RadiusMeters);
}

/// <summary>One position to hide, known only by the false centres of its place and by how far beyond them it may lie.</summary>
internal sealed record HiddenPoint(FalseCenters Centers, double SlackMeters)
{
    public HiddenArea AreaFor(double hiddenMeters) => Centers.AreaFor(hiddenMeters, SlackMeters);
}

/// <summary>
/// The false centres of a place that an owner has hidden. They outlive the rides and zones that they were drawn for, so that hiding
/// the place again cuts the same circle: several circles around one door could be averaged.
/// </summary>
internal sealed class HiddenPlace
{
    public required string OwnerId { get; set; }

    /// <summary>Numbers an owner's places in the order they were made, so that of two made at the same moment only one is stored.</summary>
    public int Ordinal { get; set; }

    /// <summary>See <see cref="Centers"/>.</summary>
    public required string CentersJson { get; set; }

    /// <summary>The one ride that has used this place, and not as its start. The place goes if a newer file moves that end.</summary>
    public long? OnlyForActivityId { get; set; }

    public FalseCenters Centers => field ??= HiddenPlaceJson.ReadCenters(CentersJson);
}
