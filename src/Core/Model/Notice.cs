using System.Text.Json.Serialization;

namespace RouteViewer.Core.Model;

/// <summary>A repair that changed what the rider sees: a stable code for programs, and a sentence for people.</summary>
public sealed record Notice(string Code, string Message)
{
    /// <summary>
    /// What the sentence was worded from; null for a notice that was given only its sentence. It plays no part in equality.
    /// </summary>
    [JsonIgnore]
    public Message? Source { get; private init; }

    public static Notice Of(string code, Message message) => new(code, message.Text) { Source = message };

    public bool Equals(Notice? other) => other is not null && (Code, Message) == (other.Code, other.Message);

    public override int GetHashCode() => HashCode.Combine(Code, Message);
}
