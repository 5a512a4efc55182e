namespace RouteViewer.Core.Geo;

/// <summary>A place on the WGS84 ellipsoid, in degrees.</summary>
public readonly record struct Position(double Latitude, double Longitude);
