using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace RouteViewer.Web.Storage;

/// <summary>Reads and writes the JSON inside the database. Names come from <see cref="StoredNames"/>, and enums are numbers.</summary>
internal static class StoredJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { UseStoredNames } },
        Converters = { new NoticeConverter() },
    };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(string json) =>
        JsonSerializer.Deserialize<T>(json, Options) ?? throw new InvalidDataException("A stored value is empty.");

    /// <summary>Fails on a settable property that has no stored name, so that none is stored or dropped by accident.</summary>
    private static void UseStoredNames(JsonTypeInfo type)
    {
        foreach (var property in type.Properties.ToList())
        {
            string? name = null;
            if (property.Set is not null && StoredNames.All.GetValueOrDefault(type.Type)?.TryGetValue(property.Name, out name) != true)
            {
                throw new InvalidOperationException($"{type.Type.Name}.{property.Name} needs a line in {nameof(StoredNames)}.");
            }

            if (name is null)
            {
                type.Properties.Remove(property);
            }
            else
            {
                property.Name = name;
            }
        }
    }
}
