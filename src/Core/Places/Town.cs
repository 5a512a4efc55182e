using RouteViewer.Core.Geo;

namespace RouteViewer.Core.Places;

/// <summary>A city, town, village or district.</summary>
/// <param name="Country">The two capital letters of ISO 3166.</param>
/// <param name="Position">Its centre.</param>
public sealed record Town(string Name, string Country, Position Position)
{
    private static readonly Dictionary<string, string> CountryNames = GazetteerFile
        .ReadLines(GazetteerSection.Countries)
        .ToDictionary(line => line[..2], line => line[2..]);

    /// <summary>The country's name in English.</summary>
    public string CountryName => CountryNames.GetValueOrDefault(Country, Country);
}
