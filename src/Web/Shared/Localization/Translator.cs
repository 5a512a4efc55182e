using System.Net;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;
using RouteViewer.Core.Model;

namespace RouteViewer.Web.Shared;

/// <summary>Puts English texts into the current <see cref="Language"/>. A text that has no translation stays English.</summary>
internal static partial class Translator
{
    /// <param name="context">Tells this use of the words from another, for the translator.</param>
    public static string Tr(Phrase text, string? context = null)
    {
        var translated = Language.Current.Catalog.Find(context is null ? text.English : $"{context}\u0004{text.English}");
        return Fill(translated ?? text.English, text.Arguments, value => Show(value, translated is not null));
    }

    /// <summary>A text in the plural form for a number, which it may show as <c>{count}</c>.</summary>
    public static string TrCount(long count, Phrase one, Phrase other)
    {
        var translated = Language.Current.Catalog.Find(one.English, count);
        var arguments = new Dictionary<string, object?>(other.Arguments ?? []) { ["count"] = count };
        return Fill(translated ?? (count == 1 ? one : other).English, arguments, value => Show(value, translated is not null));
    }

    /// <summary>A text with HTML tags in it. Its arguments are encoded, unless they are HTML themselves.</summary>
    public static HtmlString TrHtml(Phrase html) =>
        new(Fill(Language.Current.Catalog.Find(html.English) ?? html.English, html.Arguments, AsHtml));

    /// <summary>A message that was made, and perhaps stored, as a code with arguments.</summary>
    public static string InWords(this Message message)
    {
        var (template, count) = (message.Template, message.Count);
        if (Language.Current.Catalog.Find(template.FormatForOne ?? template.Format, count) is not { } translated)
        {
            return message.Text;
        }

        var arguments = template.Names.Zip(message.Arguments, (name, value) => KeyValuePair.Create(name, (object?)Reword(name, value)));
        return Fill(translated, arguments.ToDictionary(), value => Show(value, isTranslated: true));
    }

    /// <summary>A notice of version 0.1.0 has only its sentence, from which the message is worked out again.</summary>
    public static string InWords(this Notice notice) =>
        (notice.Source ?? MessageTemplate.Recognise(notice.Message, MessageTemplate.OfCore))?.InWords() ?? notice.Message;

    private static object Reword(string name, object value) =>
        (name, value) switch
        {
            (_, Message inner) => inner.InWords(),
            ("size", int or long) => Text.Bytes(Convert.ToInt64(value, null)),
            ("formats", string list) when list.Split(" or ") is [var others, var last] => Tr($"{others} or {last}"),
            _ => value,
        };

    private static string Fill(string text, Dictionary<string, object?>? arguments, Func<object?, string> show) =>
        arguments is null
            ? text
            : Argument().Replace(text, found => arguments.TryGetValue(found.Groups[1].Value, out var value) ? show(value) : found.Value);

    private static string Show(object? value, bool isTranslated) =>
        value switch
        {
            Ordinal ordinal => isTranslated ? Text.Number(ordinal.Number) : ordinal.ToString(),
            int or long or double => Text.Short(Convert.ToDouble(value, null)),
            _ => $"{value}",
        };

    private static string AsHtml(object? value)
    {
        if (value is not IHtmlContent html)
        {
            return WebUtility.HtmlEncode(Show(value, isTranslated: true));
        }

        using var writer = new StringWriter();
        html.WriteTo(writer, HtmlEncoder.Default);
        return writer.ToString().Trim();
    }

    [GeneratedRegex(@"\{(\w+)\}")]
    private static partial Regex Argument();
}
