using System.Runtime.CompilerServices;

namespace RouteViewer.Web.Shared;

/// <summary>
/// An English text with named arguments, written as an interpolated string. An argument is named by what follows its colon, else by
/// the last word of its expression: <c>$"{ride.Name} is {units.Distance(meters):distance} long"</c> is the text
/// <c>{name} is {distance} long</c>. src/Web/Languages/extract.js reads the source by the same rule.
/// </summary>
[InterpolatedStringHandler]
internal struct Phrase
{
    public Phrase(int literalLength, int formattedCount) => Arguments = new(formattedCount);

    private Phrase(string english) => English = english;

    public string English { get; private set; } = "";

    public Dictionary<string, object?>? Arguments { get; }

    public static implicit operator Phrase(string english) => new(english);

    public void AppendLiteral(string text) => English += text;

    public void AppendFormatted(object? value, string? format = null, [CallerArgumentExpression(nameof(value))] string expression = "")
    {
        var word = format ?? expression[(expression.LastIndexOf('.') + 1)..];
        var name = char.ToLowerInvariant(word[0]) + word[1..];
        English += $"{{{name}}}";
        Arguments![name] = value;
    }
}
