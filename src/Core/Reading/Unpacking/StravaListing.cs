namespace RouteViewer.Core.Reading.Unpacking;

/// <summary>What Strava's table of activities says about one file of its export.</summary>
internal sealed record StravaListing(string? Name, string? Sport, string? Description);
