using System.Text;
using System.Xml;
using RouteViewer.Core.Cleaning;

namespace RouteViewer.Core.Writing;

/// <summary>Writes XML with one element a line, leaving out elements that have no value. A name may start with a declared prefix.</summary>
internal sealed class XmlOutput : IDisposable
{
    /// <summary>For what a format has no place for. Other programs pass over it.</summary>
    public static readonly (string Prefix, string Uri) Own = ("rv", "urn:routeviewer:1");

    public static readonly (string Prefix, string Uri) GarminSensors = (
        "gpxtpx",
        "http://www.garmin.com/xmlschemas/TrackPointExtension/v2"
    );

    private readonly XmlWriter writer;
    private readonly (string Prefix, string Uri)[] namespaces;
    private readonly Dictionary<string, (string Prefix, string Local, string Uri)> names = [];

    /// <param name="namespaces">Declared on the root. The one with an empty prefix is the default.</param>
    public XmlOutput(Stream output, string root, params (string Prefix, string Uri)[] namespaces)
    {
        this.namespaces = namespaces;
        writer = XmlWriter.Create(
            output,
            new XmlWriterSettings
            {
                Encoding = new UTF8Encoding(false),
                Indent = true,
                IndentChars = " ",
                NewLineChars = "\n",
            }
        );
        Open(root);
        foreach (var (prefix, uri) in namespaces.Where(space => space.Prefix != ""))
        {
            writer.WriteAttributeString("xmlns", prefix, null, uri);
        }
    }

    /// <summary>Starts an element, which disposing the result ends.</summary>
    public OpenElement Open(string name)
    {
        if (!names.TryGetValue(name, out var parts))
        {
            var colon = name.IndexOf(':');
            var prefix = name[..Math.Max(0, colon)];
            names[name] = parts = (prefix, name[(colon + 1)..], namespaces.First(space => space.Prefix == prefix).Uri);
        }

        writer.WriteStartElement(parts.Prefix, parts.Local, parts.Uri);
        return new OpenElement(writer);
    }

    public void Attribute(string name, string? value) => writer.WriteAttributeString(name, value);

    /// <summary>An element with a value that the program spelled.</summary>
    public void Value(string name, string? value)
    {
        if (value is not null)
        {
            using var element = Open(name);
            writer.WriteString(value);
        }
    }

    /// <summary>An element with what a person typed, less the characters that XML cannot hold.</summary>
    public void Text(string name, string? text) => Value(name, Texts.Paragraphs(text, int.MaxValue));

    /// <summary>Adds to the content of the open element.</summary>
    public void Append(string content) => writer.WriteString(content);

    public void Dispose() => writer.Dispose();

    internal readonly struct OpenElement(XmlWriter writer) : IDisposable
    {
        public void Dispose()
        {
            // After a failed write, such as on a full disk, closing would throw and hide the cause.
            if (writer.WriteState != WriteState.Error)
            {
                writer.WriteEndElement();
            }
        }
    }
}
