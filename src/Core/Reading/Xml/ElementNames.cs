namespace RouteViewer.Core.Reading.Xml;

/// <summary>An element's name, and how the element is mended.</summary>
/// <param name="written">With its prefix.</param>
internal sealed class ElementName(string written)
{
    public string Written => written;

    /// <summary>In lower case and without the prefix, which therefore need not be declared.</summary>
    public string Local { get; } = XmlSyntax.WithoutPrefix(written).ToString().ToLowerInvariant();

    public string EndTag { get; } = $"</{written}>";

    /// <summary>Points never lie within one another.</summary>
    public bool IsPoint { get; } = written is "trkpt" or "rtept" or "wpt" or "Trackpoint";

    /// <summary>Whether it holds what a person typed, which careless programs write out unescaped.</summary>
    public bool HoldsFreeText { get; } = written is "name" or "desc" or "cmt" or "description" or "Name" or "Notes";

    /// <summary>The name of the start tag that came next, the last time.</summary>
    public ElementName? FollowedBy { get; set; }
}

/// <summary>Gives one object for each name in a file, and refuses a file whose names would fill the memory.</summary>
internal sealed class ElementNames
{
    /// <summary>The names of a real file take a few thousand characters in all.</summary>
    private const int MaxChars = 256 * 1024;

    private readonly Dictionary<string, ElementName> known = [];
    private ElementName last = new("");
    private int chars;

    /// <summary>The name that a text starts with. A ride repeats its names in one order, so a guess mostly saves the search.</summary>
    public ElementName Read(ReadOnlySpan<char> text)
    {
        if (
            last.FollowedBy is not { } name
            || !text.StartsWith(name.Written)
            || XmlSyntax.AfterName(text, name.Written.Length) > name.Written.Length
        )
        {
            name = last.FollowedBy = GetOrAdd(text[..XmlSyntax.AfterName(text, 0)].ToString());
        }

        return last = name;
    }

    private ElementName GetOrAdd(string name) =>
        known.TryGetValue(name, out var found) ? found
        : (chars += name.Length) <= MaxChars ? known[name] = new ElementName(name)
        : throw new ReadException(ReadErrors.TooManyXmlNames.With());
}
