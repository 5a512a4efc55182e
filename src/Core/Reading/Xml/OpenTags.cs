using System.Runtime.InteropServices;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>Follows which elements are open, so that a wrong or missing end tag costs one value and not the rest of the file.</summary>
internal sealed class OpenTags
{
    /// <summary>The open elements' names, one after another, and the index at which each begins.</summary>
    private readonly List<char> names = [];
    private readonly List<int> starts = [];

    /// <summary>Whether the innermost element has had no child.</summary>
    private bool inLeaf;

    /// <summary>Set at a tag whose end is out of sight, after which nothing can be said about what is open.</summary>
    private bool isLost;

    private ReadOnlySpan<char> Innermost => NameAt(starts.Count - 1);

    /// <summary>Takes note of the tag at the start of the text. False, with nothing noted, where it needs <see cref="Mend"/>.</summary>
    /// <param name="nameLength">The length of the tag's name, which never needs mending.</param>
    public bool Accept(ReadOnlySpan<char> text, out int nameLength)
    {
        var isEndTag = text is [_, '/', ..];
        var name = NameIn(text);
        var length = LengthOfTag(text, from: nameLength = name.Length);
        isLost |= length < 0;
        if (isLost || (isEndTag && starts.Count == 0))
        {
            return true;
        }

        if (isEndTag ? !name.SequenceEqual(Innermost) : IsPoint(name) && IsOpen(name))
        {
            return false;
        }

        if (isEndTag)
        {
            Close();
        }
        else if (text[length - 2] == '/')
        {
            inLeaf = false;
        }
        else
        {
            starts.Add(names.Count);
            names.AddRange(name);
            inLeaf = true;
        }

        return true;
    }

    /// <summary>How many characters to take from a tag that was not accepted, and what to give in their place.</summary>
    public (int Consumed, string Text) Mend(ReadOnlySpan<char> text)
    {
        // The innermost element was never closed, or its end tag is misspelt. Any other end tag is a stray.
        var isMissing = IsOpen(NameIn(text));
        return (isMissing ? 0 : LengthOfTag(text, from: 1), isMissing || inLeaf ? CloseInnermost() : "");
    }

    /// <summary>Points never lie within one another.</summary>
    private static bool IsPoint(ReadOnlySpan<char> name) => name is "trkpt" or "rtept" or "wpt" or "Trackpoint";

    private static ReadOnlySpan<char> NameIn(ReadOnlySpan<char> tag)
    {
        var start = tag is [_, '/', ..] ? 2 : 1;
        var end = start;
        while (end < tag.Length && tag[end] is > ' ' and not ('>' or '/' or '<' or '&' or '"' or '\''))
        {
            end++;
        }

        return tag[start..end];
    }

    /// <summary>The length up to and with the closing bracket, which an attribute's value may hold too; -1 where there is none.</summary>
    private static int LengthOfTag(ReadOnlySpan<char> text, int from)
    {
        var quote = '\0';
        for (var i = from; i < text.Length; i++)
        {
            if (text[i] == '>' && quote == '\0')
            {
                return i + 1;
            }

            if (text[i] is '"' or '\'' && (quote == '\0' || quote == text[i]))
            {
                quote = quote == '\0' ? text[i] : '\0';
            }
        }

        return -1;
    }

    private bool IsOpen(ReadOnlySpan<char> name)
    {
        for (var depth = starts.Count - 1; depth >= 0; depth--)
        {
            if (name.SequenceEqual(NameAt(depth)))
            {
                return true;
            }
        }

        return false;
    }

    private ReadOnlySpan<char> NameAt(int depth) =>
        CollectionsMarshal.AsSpan(names)[starts[depth]..(depth + 1 < starts.Count ? starts[depth + 1] : names.Count)];

    private string CloseInnermost()
    {
        var endTag = $"</{Innermost}>";
        Close();
        return endTag;
    }

    private void Close()
    {
        names.RemoveRange(starts[^1], names.Count - starts[^1]);
        starts.RemoveAt(starts.Count - 1);
        inLeaf = false;
    }
}
