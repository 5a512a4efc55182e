using System.Net;
using System.Security;
using System.Text.RegularExpressions;
using RouteViewer.Core.Cleaning;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>
/// Programs paste a document's first tag together by hand, and repeat a namespace, forget a space or a quote, or write it twice.
/// Of all its attributes only the creator is read, so the rest are left out and cannot be wrong.
/// </summary>
internal static partial class RootTag
{
    /// <summary>
    /// How many characters the tag at the start of the text takes, and what to give in their place; none where it has no end.
    /// </summary>
    public static (int Consumed, string Text) Mend(string text)
    {
        if (Tag().Match(text) is not { Success: true } tag)
        {
            return (0, "");
        }

        var creator = Texts.Line(WebUtility.HtmlDecode(Creator().Match(tag.Value).Groups["value"].Value));
        var lineBreaks = new string('\n', tag.ValueSpan.Count('\n'));
        return (
            tag.Length,
            $"""<{tag.Groups["name"]} creator="{SecurityElement.Escape(creator)}"{lineBreaks}{(tag.ValueSpan.EndsWith("/>") ? "/" : "")}>"""
        );
    }

    [GeneratedRegex("""\A<(?<name>(?>[\w.:-]+))(?>=\s*"[^"]*"(?=[\s/>])|[^>])*>(?:(?>\s*(?:<\?xml[^>]*>\s*)?)<\k<name>(?:\s[^>]*)?>)*""")]
    private static partial Regex Tag();

    [GeneratedRegex("""creator\s*=\s*(?:"(?<value>[^"]*)"|'(?<value>[^']*)')""", RegexOptions.IgnoreCase)]
    private static partial Regex Creator();
}
