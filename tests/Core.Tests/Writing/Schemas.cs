using System.Xml;
using System.Xml.Schema;

namespace RouteViewer.Core.Tests.Writing;

/// <summary>The published schemas of the formats and their extensions, from the corpus.</summary>
internal static class Schemas
{
    private static readonly string[] Files =
    [
        "gpx11",
        "TrainingCenterDatabasev2",
        "ActivityExtensionv2",
        "TrackPointExtensionv2",
        "ogckml22",
        "atom-author-link",
        "xAL",
    ];

    private static readonly Lazy<XmlSchemaSet> All = new(Load);

    /// <summary>Throws at the first violation.</summary>
    public static void Validate(byte[] file)
    {
        using var reader = XmlReader.Create(
            new MemoryStream(file),
            new XmlReaderSettings { Schemas = All.Value, ValidationType = ValidationType.Schema }
        );
        reader.MoveToContent();
        Assert.NotNull(reader.SchemaInfo?.SchemaElement);
        reader.Skip();
    }

    private static XmlSchemaSet Load()
    {
        var schemas = new XmlSchemaSet { XmlResolver = null };
        foreach (var name in Files)
        {
            using var reader = XmlReader.Create(Path.Combine(Repository.Corpus!, "schemas", $"{name}.xsd"));
            schemas.Add(targetNamespace: null, reader);
        }

        schemas.Compile();
        return schemas;
    }
}
