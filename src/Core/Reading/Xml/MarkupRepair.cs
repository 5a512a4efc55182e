using System.Globalization;
using System.Net;
using System.Xml;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>
/// Mends text on its way to the XML reader: escapes bare ampersands and angle brackets, resolves HTML's entities, matches end tags,
/// and drops forbidden characters, comments and declarations. Sound text is copied in long runs.
/// </summary>
/// <param name="source">At the root's start tag.</param>
internal sealed class MarkupRepair(TextReader source) : TextReader
{
    /// <summary>How far ahead a decision may look, which bounds the text in which unescaped markup is mended.</summary>
    private const int LookaheadChars = 4 * 1024;

    /// <summary>Longer than any entity of HTML 4 and any sensible character reference.</summary>
    private const int MaxEntityChars = 12;

    private const string CDataStart = "<![CDATA[";
    private const string CDataEnd = "]]>";

    /// <summary>Elements that hold what a person typed, which careless programs write out unescaped.</summary>
    private static readonly (string Start, string End)[] FreeTextTags =
    [
        .. new[] { "name", "desc", "cmt", "description", "Name", "Notes" }.Select(name => ($"<{name}>", $"</{name}>")),
    ];

    private readonly char[] window = new char[LookaheadChars * 8];
    private readonly OpenTags tags = new();
    private int position;
    private int length;
    private bool sourceEnded;
    private ReadOnlyMemory<char> replacement;
    private bool inCData;
    private bool pastRoot;

    /// <summary>What ends the comment or declaration that is being dropped.</summary>
    private string? droppingUntil;

    /// <summary>The index in the window of the end tag of the free text being read.</summary>
    private int freeTextEnd;

    /// <summary>Whether the reader has asked for more than there is.</summary>
    public bool ReachedEnd { get; private set; }

    /// <summary>Whether an end tag was wrong or missing in what has been read so far.</summary>
    public bool MendedTags { get; private set; }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var written = 0;
        while (written < buffer.Length && (!replacement.IsEmpty || Fill()))
        {
            if (!replacement.IsEmpty)
            {
                buffer[written++] = replacement.Span[0];
                replacement = replacement[1..];
            }
            else if (!pastRoot)
            {
                pastRoot = true;
                Replace(RootTag.Mend(new string(window, 0, Math.Min(length, LookaheadChars))));
                if (!replacement.IsEmpty)
                {
                    tags.Accept(replacement.Span, out _);
                }
            }
            else if (droppingUntil is not null)
            {
                Drop(droppingUntil);
            }
            else if (SoundLength(buffer.Length - written) is > 0 and var sound)
            {
                window.AsSpan(position, sound).CopyTo(buffer[written..]);
                position += sound;
                written += sound;
            }
            else
            {
                Replace(Mend(window.AsSpan(position..length)));
            }
        }

        ReachedEnd |= written == 0 && !buffer.IsEmpty;
        return written;
    }

    /// <summary>Tops the window up, and tells whether anything is left.</summary>
    private bool Fill()
    {
        if (!sourceEnded && length - position <= LookaheadChars)
        {
            window.AsSpan(position..length).CopyTo(window);
            (length, freeTextEnd, position) = (length - position, Math.Max(0, freeTextEnd - position), 0);
            length += source.ReadBlock(window.AsSpan(length));
            sourceEnded = length < window.Length;
        }

        return position < length;
    }

    private void Replace((int Consumed, string Text) mended)
    {
        position += mended.Consumed;
        replacement = mended.Text.AsMemory();
    }

    private void Drop(string end)
    {
        var found = window.AsSpan(position..length).IndexOf(end);
        position =
            found >= 0 ? position + found + end.Length
            : sourceEnded ? length
            : length - end.Length;
        droppingUntil = found >= 0 ? null : end;
    }

    /// <summary>How many of the next characters need no mending.</summary>
    private int SoundLength(int most)
    {
        var end = Math.Min(position + most, sourceEnded ? length : length - LookaheadChars);
        var text = window.AsSpan(0, length);
        for (var at = position; at < end; at++)
        {
            if (text[at] is (< ' ' and not ('\t' or '\n' or '\r')) or '&' or ']' or >= '\uFFFE')
            {
                return at - position;
            }

            if (text[at] == '<' && !inCData)
            {
                if (!OpensTag(at) || !tags.Accept(text[at..], out var nameLength))
                {
                    return at - position;
                }

                at += nameLength;
            }
        }

        return end - position;
    }

    private bool OpensTag(int at)
    {
        if (at < freeTextEnd)
        {
            return false;
        }

        var next = at + 1 < length ? window[at + 1] : '/';
        if (next is 'n' or 'd' or 'c' or 'N')
        {
            FindFreeText(at);
        }

        return next == '/' || XmlConvert.IsStartNCNameChar(next);
    }

    private void FindFreeText(int at)
    {
        var ahead = window.AsSpan(at, Math.Min(LookaheadChars, length - at));
        foreach (var (start, end) in FreeTextTags)
        {
            if (ahead.StartsWith(start) && ahead.IndexOf(end) is >= 0 and var found)
            {
                freeTextEnd = at + found;
                return;
            }
        }
    }

    /// <summary>How many characters to take from the start of the text, and what to give in their place.</summary>
    private (int Consumed, string Text) Mend(ReadOnlySpan<char> text)
    {
        switch (text[0])
        {
            case ']' when text.StartsWith(CDataEnd):
                var closes = inCData;
                inCData = false;
                return (CDataEnd.Length, closes ? CDataEnd : "]]&gt;");
            case ']':
                return (1, "]");
            case '&':
                return inCData ? (1, "&") : MendReference(text);
            case '<' when text.StartsWith(CDataStart):
                inCData = true;
                return (CDataStart.Length, CDataStart);
            case '<' when text.StartsWith("<!--"):
                droppingUntil = "-->";
                return ("<!--".Length, "");
            case '<' when text.StartsWith("<?") && position >= freeTextEnd:
                droppingUntil = ">";
                return ("<?".Length, "");
            case '<' when OpensTag(position):
                MendedTags = true;
                return tags.Mend(text);
            case '<':
                return (1, "&lt;");
            default:
                return (1, "");
        }
    }

    private static (int Consumed, string Text) MendReference(ReadOnlySpan<char> text)
    {
        var reference = text[..(text[..Math.Min(text.Length, MaxEntityChars)].IndexOf(';') + 1)];
        var code = reference switch
        {
            ['&', '#', 'x' or 'X', .. var hex, ';'] => Code(hex, NumberStyles.AllowHexSpecifier),
            ['&', '#', .. var digits, ';'] => Code(digits, NumberStyles.None),
            ['&', _, .., ';'] when WebUtility.HtmlDecode(reference.ToString()) is [var character] => character,
            _ => null,
        };
        return code is null ? (1, "&amp;") : (reference.Length, $"&#{code};");
    }

    private static uint? Code(ReadOnlySpan<char> digits, NumberStyles style) =>
        uint.TryParse(digits, style, CultureInfo.InvariantCulture, out var code) && code <= 0x10FFFF ? code : null;
}
