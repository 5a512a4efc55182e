using System.Text.Json;
using System.Text.Json.Serialization;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Storage;

/// <summary>A <see cref="Message"/> as it is stored: its code and arguments, to be put into words when it is shown.</summary>
internal sealed record StoredMessage(string Code, JsonElement[] Arguments)
{
    public static StoredMessage Of(Message message) =>
        new(
            message.Code,
            [
                .. message.Arguments.Select(value =>
                    value is Message inner ? JsonElement.Parse(Write(inner)) : JsonSerializer.SerializeToElement(value)
                ),
            ]
        );

    /// <summary>The message as the value of a text column.</summary>
    public static string Write(Message message) => StoredJson.Write(Of(message));

    /// <summary>
    /// The words for the value of a text column. Version 0.1.0 stored the sentence itself, which never starts with a brace.
    /// </summary>
    public static string Text(string stored, IEnumerable<MessageTemplate> templates) =>
        (
            stored.StartsWith('{')
                ? StoredJson.Read<StoredMessage>(stored).ToMessage(templates)
                : MessageTemplate.Recognise(stored, templates)
        )?.InWords() ?? stored;

    public Message ToMessage(IEnumerable<MessageTemplate> templates) =>
        templates.Single(template => template.Code == Code).With([.. Arguments.Select(value => ValueOf(value, templates))]);

    private static object ValueOf(JsonElement value, IEnumerable<MessageTemplate> templates) =>
        value.ValueKind switch
        {
            JsonValueKind.Number => value.GetInt64(),
            JsonValueKind.Object => StoredJson.Read<StoredMessage>(value.GetRawText()).ToMessage(templates),
            _ => value.GetString()!,
        };
}

/// <summary>Stores a notice by its <see cref="Notice.Source"/>. One from version 0.1.0 has only its sentence, and keeps that.</summary>
internal sealed class NoticeConverter : JsonConverter<Notice>
{
    public override Notice Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var stored = JsonSerializer.Deserialize<StoredNotice>(ref reader, options)!;
        return stored.Source is null
            ? new Notice(stored.Code, stored.Sentence!)
            : Notice.Of(stored.Code, stored.Source.ToMessage(MessageTemplate.OfCore));
    }

    public override void Write(Utf8JsonWriter writer, Notice value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(
            writer,
            value.Source is null
                ? new StoredNotice(value.Code, value.Message, null)
                : new(value.Code, null, StoredMessage.Of(value.Source)),
            options
        );

    internal sealed record StoredNotice(string Code, string? Sentence, StoredMessage? Source);
}
