using System.Numerics;
using System.Runtime.InteropServices;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>
/// Lets <see cref="MarkupRepair"/> pass over ordinary tags many characters at a time, where it would stop at each "&lt;".
/// </summary>
internal static class PlainMarkup
{
    /// <summary>
    /// The length of a start of the text, not always the longest, that has nothing to mend: no control character, "&amp;" or "]",
    /// and a "&lt;" only before "/" or a letter with which no element of free text begins.
    /// </summary>
    public static int LengthIn(ReadOnlySpan<char> text)
    {
        var chars = MemoryMarshal.Cast<char, ushort>(text);
        var at = 0;
        for (; at + Vector<ushort>.Count < chars.Length; at += Vector<ushort>.Count)
        {
            var (here, next) = (new Vector<ushort>(chars[at..]), new Vector<ushort>(chars[(at + 1)..]));
            var isLetter = Vector.LessThan((next | All(' ')) - All('a'), All((char)26));
            var opensPlainTag = Is(next, '/') | (isLetter & ~(Is(next | All(' '), 'n') | Is(next, 'd') | Is(next, 'c')));
            var isControl = Vector.LessThan(here, All(' ')) & ~(Is(here, '\n') | Is(here, '\r') | Is(here, '\t'));
            if (
                (isControl | Is(here, '&') | Is(here, ']') | Vector.GreaterThan(here, All('\uFFFD')) | (Is(here, '<') & ~opensPlainTag))
                != Vector<ushort>.Zero
            )
            {
                break;
            }
        }

        return at;
    }

    private static Vector<ushort> All(char c) => new(c);

    private static Vector<ushort> Is(Vector<ushort> chars, char c) => Vector.Equals(chars, All(c));
}
