using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Heights;

/// <summary>A square of one degree, known by its south-west corner.</summary>
public readonly record struct TileName(int South, int West)
{
    /// <summary>Such as N47.</summary>
    public string Latitude => $"{(South < 0 ? 'S' : 'N')}{Math.Abs(South):00}";

    /// <summary>Such as E008.</summary>
    public string Longitude => $"{(West < 0 ? 'W' : 'E')}{Math.Abs(West):000}";

    public static TileName Of(Position position) =>
        new(Math.Min((int)Math.Floor(position.Latitude), 89), Math.Min((int)Math.Floor(position.Longitude), 179));

    public override string ToString() => Latitude + Longitude;
}
