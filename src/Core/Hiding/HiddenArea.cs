using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Hiding;

/// <summary>A circle inside which a visitor is shown nothing.</summary>
public sealed record HiddenArea(Position Center, double RadiusMeters)
{
    private readonly SpacePoint center = SpacePoint.Of(Center);

    public bool Contains(Position position) => Touches(SpacePoint.Of(position), SpacePoint.Of(position));

    /// <summary>Whether any part of the straight line between two places, which may be the same, lies inside.</summary>
    internal bool Touches(SpacePoint from, SpacePoint to) => center.MetersTo(from, to) <= RadiusMeters;
}
