using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Heights;
using RouteViewer.Core.Reading;

namespace RouteViewer.Core.Model;

/// <summary>The English wording of one kind of <see cref="Message"/>.</summary>
/// <param name="code">Is stored, so it never changes.</param>
/// <param name="format">
/// Names its arguments in braces, and they are stored in that order. A number named <c>{size}</c> is written as a file size.
/// </param>
/// <param name="formatForOne">Takes the place of <paramref name="format"/> where the first argument, <c>{count}</c>, is 1.</param>
public sealed partial class MessageTemplate(string code, string format, string? formatForOne = null)
{
    /// <summary>The templates of every notice, and of every reason for which a file is rejected.</summary>
    public static IReadOnlyList<MessageTemplate> OfCore => field ??= DeclaredIn(typeof(Repair), typeof(ReadErrors), typeof(TerrainHeights));

    public string Code => code;

    public string Format => format;

    public string? FormatForOne => formatForOne;

    /// <summary>The names of the arguments, in their order.</summary>
    public IReadOnlyList<string> Names => field ??= [.. Argument().Matches(format).Select(found => found.Groups[1].Value)];

    /// <summary>The templates in the static fields of some classes.</summary>
    public static IReadOnlyList<MessageTemplate> DeclaredIn(params Type[] classes) =>
        [
            .. classes
                .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
                .Where(member => member.FieldType == typeof(MessageTemplate))
                .Select(member => (MessageTemplate)member.GetValue(null)!),
        ];

    /// <summary>The message that an English sentence was worded from; null where none of the templates gives that sentence.</summary>
    public static Message? Recognise(string sentence, IEnumerable<MessageTemplate> templates) =>
        templates.Select(template => template.Recognise(sentence)).FirstOrDefault(message => message?.Text == sentence);

    /// <param name="arguments">The values that fill in the sentence. Each is a whole number, a string or a message.</param>
    public Message With(params object[] arguments) => new(this, arguments);

    internal string InEnglish(Message message)
    {
        var arguments = Names.Zip(message.Arguments).ToDictionary();
        return Argument()
            .Replace(message.Count == 1 ? formatForOne ?? format : format, found =>
                Show(found.Groups[1].Value, arguments[found.Groups[1].Value])
            );
    }

    private static string Show(string name, object value) =>
        (value is int whole ? (long)whole : value) switch
        {
            Message inner => inner.Text,
            long bytes and >= 1 << 30 when name == "size" => FormattableString.Invariant($"{bytes / (double)(1 << 30):0.#} GiB"),
            long bytes and >= 1 << 20 when name == "size" => FormattableString.Invariant($"{bytes / (double)(1 << 20):0.#} MiB"),
            long bytes and > 0 when name == "size" && bytes % 1024 == 0 => FormattableString.Invariant($"{bytes / 1024} KiB"),
            long number => number.ToString("N0", CultureInfo.InvariantCulture) + (name == "size" ? " bytes" : ""),
            _ => $"{value}",
        };

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Argument();

    private Message? Recognise(string sentence)
    {
        if (sentence == formatForOne && Names.Count == 1)
        {
            return With(1);
        }

        var pattern = string.Join("(.+)", Argument().Split(format).Where((_, i) => i % 2 == 0).Select(Regex.Escape));
        if (
            !sentence.StartsWith(format.Split('{')[0], StringComparison.Ordinal)
            || Regex.Match(sentence, $"^{pattern}$") is not { Success: true } match
        )
        {
            return null;
        }

        object ValueOf(string text) =>
            long.TryParse(text, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out var number) ? number : text;
        return With([.. match.Groups.Values.Skip(1).Select(group => ValueOf(group.Value))]);
    }
}
