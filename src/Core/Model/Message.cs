namespace RouteViewer.Core.Model;

/// <summary>A sentence for the rider, with the code and the arguments from which it can be worded again.</summary>
public sealed class Message
{
    internal Message(MessageTemplate template, IReadOnlyList<object> arguments) => (Template, Arguments) = (template, arguments);

    public MessageTemplate Template { get; }

    public string Code => Template.Code;

    /// <summary>The values of the template's <see cref="MessageTemplate.Names"/>. Each is a whole number, a string or a message.</summary>
    public IReadOnlyList<object> Arguments { get; }

    /// <summary>The number that chooses the plural form: the first argument, or 1 where that is no number.</summary>
    public long Count => Arguments is [int or long, ..] ? Convert.ToInt64(Arguments[0], null) : 1;

    /// <summary>The sentence in English.</summary>
    public string Text => Template.InEnglish(this);
}
