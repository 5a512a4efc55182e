using System.Text;
using RouteViewer.Core.Geo;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Reading.Kml;

/// <summary>Reads KML's tuples of longitude, latitude and height.</summary>
internal static class KmlCoordinates
{
    /// <summary>Three numbers at any sensible precision are shorter.</summary>
    private const int MaxTupleChars = 200;

    /// <summary>The tuples of a <c>coordinates</c> element, streamed, since a long line is one text of many megabytes.</summary>
    public static IEnumerable<Sample> Read(XmlCursor xml)
    {
        var tuple = new StringBuilder();
        var afterSpace = false;
        foreach (var chunk in xml.Chunks())
        {
            for (var i = 0; i < chunk.Length; i++)
            {
                var c = chunk.Span[i];
                if (char.IsWhiteSpace(c))
                {
                    afterSpace = true;
                    continue;
                }

                // Space ends a tuple, but people also put it around the commas within one.
                if (afterSpace && c != ',' && tuple is [.., not ','])
                {
                    yield return Parse(tuple.ToString().Split(','));
                    tuple.Clear();
                }

                afterSpace = false;
                if (tuple.Append(c).Length > MaxTupleChars)
                {
                    throw new ReadException(ReadErrors.KmlCoordinates.With());
                }
            }
        }

        if (tuple.Length > 0 && xml.Fault is null)
        {
            yield return Parse(tuple.ToString().Split(','));
        }
    }

    /// <summary>The one tuple of a <c>gx:coord</c>, which has spaces between its numbers and is empty where there was no fix.</summary>
    public static Sample ReadSpaced(XmlCursor xml)
    {
        var text = xml.Content();
        var parts = text.Length > MaxTupleChars ? [] : text.ToString().Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return Parse(parts is [var commaSeparated] ? commaSeparated.Split(',') : parts);
    }

    private static Sample Parse(string[] parts) =>
        parts switch
        {
            // Decimal commas split each number in two.
            [var a, var b, var c, var d, .. var height] when !a.Contains('.') => Parse([$"{a}.{b}", $"{c}.{d}", string.Join('.', height)]),
            [var x, var y, .. var rest] when Numbers.Parse(x) is { } longitude && Numbers.Parse(y) is { } latitude => new Sample
            {
                Position = new Position(latitude, longitude),
                Elevation = Numbers.Parse(rest.FirstOrDefault()),
            },
            _ => default,
        };
}
