using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Reading.GeoJson;

/// <summary>Recognises and parses GeoJSON. A document is one activity.</summary>
internal sealed partial class GeoJsonFormat : IFormat
{
    /// <summary>The members of an object come in any order, so the whole document is held in memory.</summary>
    private const int MaxChars = 32 * 1024 * 1024;

    private static readonly JsonDocumentOptions Lenient = new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public string Name => "GeoJSON";

    public bool Recognises(FileHead head) => head.IsJson && Member().IsMatch(head.Text);

    public IEnumerable<Activity> Read(Stream content, FileHead head, ReadLimits limits)
    {
        using var decoder = new TextDecoder(content, TextEncodings.Wide(head.Bytes.Span), declared: null);
        var text = new StringBuilder();
        var block = new char[16 * 1024];
        while (decoder.Read(block) is > 0 and var read)
        {
            if (text.Append(block, 0, read).Length > MaxChars)
            {
                throw ReadException.PastLimit(ReadErrors.FileTooLarge.With(MaxChars));
            }
        }

        var log = new RepairLog();
        log.Add(Repair.GuessedEncoding, decoder.Guessed ? 1 : 0);
        try
        {
            using var document = JsonDocument.Parse(text.ToString().AsMemory().Trim('\uFEFF'), Lenient);
            var activity = new GeoJsonReader(new LimitCounter(limits), log).Read(document.RootElement)
                ?? throw new ReadException(ReadErrors.Json.With(Formats.Names), ReadErrorKind.NoActivity);
            return [activity with { Notices = log.TakeNotices() }];
        }
        catch (JsonException fault)
        {
            throw new ReadException(ReadErrors.GeoJsonDamaged.With((fault.LineNumber ?? 0) + 1));
        }
        catch (InvalidOperationException)
        {
            // A string with half of a surrogate pair is found only when it is read.
            throw new ReadException(ReadErrors.Json.With(Formats.Names));
        }
    }

    [GeneratedRegex(
        """
            "(?:coordinates|features)"\s*:\s*\[|"type"\s*:\s*"Feature(?:Collection)?"
            """
    )]
    private static partial Regex Member();
}
