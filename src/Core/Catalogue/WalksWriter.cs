using System.Text.Encodings.Web;
using System.Text.Json;

namespace RouteViewer.Core.Catalogue;

/// <param name="Filename">The address of the route's GPX file.</param>
public sealed record Walk(WalkShape Shape, string Filename, string? Name, string? Description, string? Author, IReadOnlyList<string> Tags);

/// <summary>Writes <c>walks.json</c> with one entry to a line, so that a change to one route is a change to one line.</summary>
public sealed class WalksWriter(Stream output)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private bool hasEntries;

    /// <summary>Entries must come in the order of their ids.</summary>
    public void Add(Walk walk)
    {
        var (shape, tags) = (
            walk.Shape,
            walk.Tags.SelectMany(tag => tag.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)).ToList()
        );
        output.Write(hasEntries ? ",\n"u8 : "[\n"u8);
        hasEntries = true;
        var entry = new
        {
            shape.Id,
            walk.Filename,
            walk.Name,
            walk.Description,
            walk.Author,
            Tags = tags.Count > 0 ? tags.Order(StringComparer.Ordinal) : null,
            shape.Length,
            shape.Ascent,
            shape.Polyline,
            shape.Ele,
            shape.Segments,
        };
        output.Write(JsonSerializer.SerializeToUtf8Bytes(entry, Json));
    }

    public void Finish() => output.Write(hasEntries ? "\n]\n"u8 : "[]\n"u8);
}
