using System.Text;
using System.Xml;
using RouteViewer.Core.Cleaning;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>
/// Walks XML forwards, element by element, by local names in lower case. What a reader does not ask for is skipped.
/// Broken XML ends the walk as if every open element closed there, so that readers keep what they have.
/// </summary>
internal sealed class XmlCursor : IDisposable
{
    private const int ChunkChars = 1024;

    private readonly NodeMeter meter;
    private readonly XmlReader reader;
    private readonly Dictionary<string, string> lowerCaseNames = new(ReferenceEqualityComparer.Instance);
    private readonly char[] chunk = new char[ChunkChars];

    // The reader's own, which are slow to ask for again and again.
    private int depth;
    private XmlNodeType node;

    public XmlCursor(TextReader source, ReadLimits limits)
    {
        Limits = limits;
        meter = new NodeMeter(source, limits);
        var settings = new XmlReaderSettings
        {
            ConformanceLevel = ConformanceLevel.Fragment,
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            CheckCharacters = false,
            IgnoreWhitespace = true,
        };
        reader = XmlReader.Create(meter, settings, LenientNames.Context());
    }

    public ReadLimits Limits { get; }

    /// <summary>What was mended in the values read so far.</summary>
    public RepairLog Repairs { get; } = new();

    /// <summary>Where the XML broke, if it has.</summary>
    public XmlException? Fault { get; private set; }

    /// <summary>The current element's local name in lower case.</summary>
    public string Name { get; private set; } = "";

    private bool IsOnText => Fault is null && node is XmlNodeType.Text or XmlNodeType.CDATA;

    /// <summary>The names of the top-level elements: more than one where files were joined end to end.</summary>
    public Elements Roots() => new(this, parentDepth: -1, anyDepth: false, empty: false);

    public Elements Children() => new(this, depth, anyDepth: false, reader.IsEmptyElement);

    public Elements Descendants() => new(this, depth, anyDepth: true, reader.IsEmptyElement);

    /// <summary>An attribute of the current element, whatever its case and prefix. Ask before moving on.</summary>
    public string? Attribute(string name)
    {
        var value = reader.GetAttribute(name);
        while (value is null && reader.MoveToNextAttribute())
        {
            value = reader.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase) ? reader.Value : null;
        }

        reader.MoveToElement();
        return value;
    }

    /// <summary>All text within the current element, tidied; null where there is none.</summary>
    public string? Text() => Texts.Paragraphs(Content());

    /// <summary>The current element's own text or, where it has children, that of the one named.</summary>
    public string? TextOrChild(string child)
    {
        string? found = null;
        var (outer, empty) = (depth, reader.IsEmptyElement);
        while (!empty && Advance() && depth > outer)
        {
            if (depth == outer + 1 && reader.LocalName.Equals(child, StringComparison.OrdinalIgnoreCase) && node == XmlNodeType.Element)
            {
                found = Text();
            }
            else if (depth == outer + 1)
            {
                found ??= Texts.Paragraphs(NodeText());
            }
        }

        return found;
    }

    public double? Number() => Numbers.Parse(Content());

    /// <summary>A point's time in seconds since 1970. What had to be assumed is logged.</summary>
    public double? Time() => Timestamps.Read(Content(), Repairs);

    /// <summary>Like <see cref="Text"/>, but as written. Text that was cut off counts as none.</summary>
    public string Content()
    {
        var content = "";
        StringBuilder? joined = null;
        var (outer, empty) = (depth, reader.IsEmptyElement);
        while (!empty && Advance() && depth > outer)
        {
            if (content.Length == 0)
            {
                content = NodeText();
            }
            else if (IsOnText && (joined ??= new StringBuilder(content)).Append(NodeText()).Length > Limits.MaxTextBytes)
            {
                throw meter.TooLong();
            }
        }

        content = Fault is null ? joined?.ToString() ?? content : "";
        return content.Length * 3L > Limits.MaxTextBytes && Encoding.UTF8.GetByteCount(content) > Limits.MaxTextBytes
            ? throw meter.TooLong()
            : content;
    }

    /// <summary>The text of the current element in pieces, for a list of values that may be longer than any one value.</summary>
    public IEnumerable<ReadOnlyMemory<char>> Chunks()
    {
        var (outer, empty) = (depth, reader.IsEmptyElement);
        while (!empty && Advance() && depth > outer)
        {
            while (ReadChunk() is > 0 and var read)
            {
                meter.StartNode();
                yield return chunk.AsMemory(0, read);
            }
        }
    }

    public void Dispose()
    {
        reader.Dispose();
        meter.Dispose();
    }

    private string NodeText()
    {
        try
        {
            return IsOnText ? reader.Value : "";
        }
        catch (XmlException fault)
        {
            Fault = fault;
            return "";
        }
    }

    private int ReadChunk()
    {
        try
        {
            return IsOnText ? reader.ReadValueChunk(chunk, 0, ChunkChars) : 0;
        }
        catch (XmlException fault)
        {
            Fault = fault;
            return 0;
        }
    }

    private bool Advance()
    {
        meter.StartNode();
        try
        {
            if (Fault is not null || !reader.Read())
            {
                return false;
            }
        }
        catch (XmlException fault)
        {
            Fault = fault;
            return false;
        }

        (depth, node) = (reader.Depth, reader.NodeType);
        return depth < Limits.MaxXmlDepth || node != XmlNodeType.Element
            ? true
            : throw new ReadException(ReadErrors.XmlTooDeep.With(Limits.MaxXmlDepth));
    }

    private bool MoveWithin(int parentDepth, bool anyDepth)
    {
        while (Advance() && depth > parentDepth)
        {
            if (node == XmlNodeType.Element && (anyDepth || depth == parentDepth + 1))
            {
                var name = reader.LocalName;
                Name = lowerCaseNames.TryGetValue(name, out var known) ? known : lowerCaseNames[name] = name.ToLowerInvariant();
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves the cursor from element to element in a <c>foreach</c>, which may be left early.</summary>
    internal readonly struct Elements(XmlCursor cursor, int parentDepth, bool anyDepth, bool empty)
    {
        public string Current => cursor.Name;

        public Elements GetEnumerator() => this;

        public bool MoveNext() => !empty && cursor.MoveWithin(parentDepth, anyDepth);
    }
}
