using System.Text;
using System.Xml;
using System.Xml.Linq;
using RouteViewer.Core.Reading;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Tests.Reading;

public sealed class XmlTokenizerTests
{
    private static readonly string[] Names = ["a", "B", "x:c", "d-1.e_f", "größe"];

    private static readonly string[] Values = ["", "47.1", "a>b", "&amp;&lt;&quot;", "&#x1F6B2;&#233;", "a/", "é=富"];

    private static readonly string[] Content =
    [
        .. Values,
        " ",
        "\n\t",
        "'\"",
        "<!-- <a> - -->",
        "<?target data?>",
        "<![CDATA[]]>",
        "<![CDATA[<a>&amp; ]] >]]>",
    ];

    [Fact]
    public void Sound_xml_gives_what_the_framework_reads()
    {
        var random = new Random(1);
        for (var round = 0; round < 100; round++)
        {
            // Long enough to cross the borders between buffers a few times, at ever other places.
            var document = new StringBuilder("<root>");
            while (document.Length < 100_000)
            {
                AppendElement(document, random, depth: 4);
            }

            var xml = document.Append("</root>").ToString();
            Assert.Equal(ByFramework(xml), ByTokenizer(xml));
        }
    }

    [Theory]
    [InlineData("<a b='", "'/>"), InlineData("<a><![CDATA[", "]]></a>"), InlineData("<a>", "</a>"), InlineData("<!--", "-->")]
    [InlineData("<a", "/>", ' '), InlineData("<a></a", ">", ' ')]
    public void A_token_may_be_longer_than_the_buffer(string start, string end, char filling = 'x')
    {
        foreach (var length in Enumerable.Range(32_730, 40).Append(500_000))
        {
            var xml = $"<root>{start}{new string(filling, length)}{end}<z/></root>";
            Assert.Equal(ByFramework(xml), ByTokenizer(xml));
        }
    }

    [Theory]
    [
        InlineData("<a b>"),
        InlineData("<a b=1>"),
        InlineData("<a b/>"),
        InlineData("<a / >"),
        InlineData("<a<b>"),
        InlineData("<a b='1></a>")
    ]
    public void A_tag_that_cannot_be_read_is_a_fault_at_its_line(string tag) =>
        Assert.Equal(
            new XmlFault(IsCutOff: false, Line: 40_001),
            FaultOf($"<root>{string.Concat(Enumerable.Repeat("<a/>\r\n", 40_000))}{tag}</root>")
        );

    [Fact]
    public void Text_that_ends_anywhere_within_the_root_is_cut_off()
    {
        const string Rest = """<a b = "1" c='2'/><d>&amp;<![CDATA[x]]><!-- y --></d ></root>""";
        Assert.All(Enumerable.Range(0, Rest.Length), length =>
            Assert.Equal(new XmlFault(IsCutOff: true, 1), FaultOf($"<root>{Rest[..length]}"))
        );
        Assert.Null(FaultOf($"<root>{Rest}"));
    }

    [Fact]
    public void Countless_names_are_refused() =>
        Assert.Contains(
            "XML names",
            Read.Refusal(Read.Utf8($"<gpx>{string.Concat(Enumerable.Range(0, 60_000).Select(i => $"<n{i}/>"))}")).Reason
        );

    private static void AppendElement(StringBuilder xml, Random random, int depth)
    {
        string Any(string[] choices) => choices[random.Next(choices.Length)];
        var (name, quote, blank) = (Any(Names), Any(["'", "\""]), Any(["", "", " ", "\n  "]));
        xml.Append($"<{name} xmlns:x='urn:x'")
            .Append(random.Next(2) == 0 ? "" : $" b{blank}={blank}{quote}{Any(Values)}{quote}")
            .Append(blank);
        if (random.Next(4) == 0)
        {
            xml.Append("/>");
            return;
        }

        xml.Append('>');
        for (var parts = random.Next(5); parts > 0; parts--)
        {
            xml.Append(Any(Content));
            if (depth > 0 && random.Next(2) == 0)
            {
                AppendElement(xml, random, depth - 1);
            }
        }

        xml.Append($"</{name}{blank}>");
    }

    /// <summary>Each tag on a line, after the trimmed text that comes before it.</summary>
    private static string ByTokenizer(string xml)
    {
        var (tokens, text, lines) = (new XmlTokenizer(new StringReader(xml), new ReadLimits()), new StringBuilder(), new StringBuilder());
        while (tokens.Read() is not XmlToken.None and var token)
        {
            if (token == XmlToken.Text)
            {
                text.Append(tokens.Text);
                continue;
            }

            var value = token == XmlToken.StartTag && tokens.TryGetAttribute("b", out var found) ? found.ToString() : "";
            AddLine(lines, text, token == XmlToken.StartTag ? $"{tokens.Depth} {tokens.Name} {value}" : "end");
        }

        Assert.Equal((null, false), (tokens.Fault, tokens.MendedTags));
        return lines.ToString();
    }

    private static string ByFramework(string xml)
    {
        var (text, lines) = (new StringBuilder(), new StringBuilder());
        void Walk(XElement element, int depth)
        {
            AddLine(lines, text, $"{depth} {element.Name.LocalName.ToLowerInvariant()} {element.Attribute("b")?.Value}");
            foreach (var node in element.Nodes())
            {
                text.Append((node as XText)?.Value);
                if (node.NodeType == XmlNodeType.Element)
                {
                    Walk((XElement)node, depth + 1);
                }
            }

            AddLine(lines, text, "end");
        }

        Walk(XElement.Parse(xml, LoadOptions.PreserveWhitespace), depth: 1);
        return lines.ToString();
    }

    private static void AddLine(StringBuilder lines, StringBuilder text, string tag)
    {
        lines.Append(text.ToString().Trim()).Append('|').AppendLine(tag);
        text.Clear();
    }

    private static XmlFault? FaultOf(string xml)
    {
        var tokens = new XmlTokenizer(new StringReader(xml), new ReadLimits());
        while (tokens.Read() != XmlToken.None) { }

        return tokens.Fault;
    }
}
