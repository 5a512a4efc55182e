namespace RouteViewer.Core.Reading;

/// <summary>A photo that the table of an account export gives to an activity.</summary>
/// <param name="Path">The entry of the zip that holds the table, with forward slashes.</param>
public sealed record ArchivePhoto(string Path, string? Caption);
