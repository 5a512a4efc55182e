namespace RouteViewer.Core.Reading.Unpacking;

/// <summary>What Strava's table of activities says about one file of its export.</summary>
/// <param name="GuessedEncoding">Whether the name or the description has letters from a table whose encoding had to be guessed.</param>
internal sealed record StravaListing(string? Name, string? Sport, string? Description, bool GuessedEncoding);
