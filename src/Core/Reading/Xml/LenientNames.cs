using System.Xml;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>Gives the XML reader a context in which every prefix is declared and the names cannot fill the memory.</summary>
internal static class LenientNames
{
    /// <summary>The names of a real file take a few thousand characters in all.</summary>
    private const int MaxNameChars = 256 * 1024;

    public static XmlParserContext Context()
    {
        var names = new BoundedTable();
        return new XmlParserContext(names, new AnyPrefix(names), null, XmlSpace.None);
    }

    private sealed class AnyPrefix(XmlNameTable names) : XmlNamespaceManager(names)
    {
        /// <summary>Elements are told by their local names, so a prefix may as well stand for itself.</summary>
        public override string LookupNamespace(string prefix) => prefix == "xmlns" ? base.LookupNamespace(prefix)! : prefix;
    }

    private sealed class BoundedTable : NameTable
    {
        /// <summary>A ride repeats a dozen names, and the table's own hash, which withstands an attack, is slow for that.</summary>
        private readonly string?[] recent = new string?[256];

        private long chars;

        public override string Add(char[] key, int start, int len)
        {
            var name = key.AsSpan(start, len);
            ref var known = ref recent[name.IsEmpty ? 0 : (byte)((name[0] * 31) + (name[len / 2] * 7) + name[^1] + (len * 53))];
            return known is not null && name.SequenceEqual(known)
                ? known
                : known = Get(key, start, len) ?? Counted(base.Add(key, start, len));
        }

        public override string Add(string key) => Get(key) ?? Counted(base.Add(key));

        private string Counted(string name) =>
            (chars += name.Length) <= MaxNameChars ? name : throw new ReadException(ReadErrors.TooManyXmlNames.With());
    }
}
