using System.Text.Json;
using System.Text.Json.Serialization;

namespace RouteViewer.Web.Data;

internal static class StoredJson
{
    /// <summary>For JSON inside the database: property names as in the code, enums as numbers, nothing that can be computed.</summary>
    public static JsonSerializerOptions Options { get; } = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        TypeInfoResolver = new System.Text.Json.Serialization.Metadata.DefaultJsonTypeInfoResolver
        {
            Modifiers =
            {
                type =>
                {
                    foreach (var computed in type.Properties.Where(property => property.Set is null || property.PropertyType == typeof(Core.Model.TextSource)).ToList())
                    {
                        type.Properties.Remove(computed);
                    }
                },
            },
        },
    };
}
