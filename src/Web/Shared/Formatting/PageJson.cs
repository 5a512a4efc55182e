using System.Text.Json;
using System.Text.Json.Serialization;

namespace RouteViewer.Web.Shared;

internal static class PageJson
{
    /// <summary>For the data that a page hands to its script; wwwroot/js/types.d.ts describes the other side.</summary>
    public static JsonSerializerOptions Options { get; } =
        new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };
}
