using System.Text.RegularExpressions;

namespace RouteViewer.Core.Reading;

/// <summary>Tells what a file is when it is no activity, so that the rider knows what to upload in its place.</summary>
internal static partial class ForeignFiles
{
    private const string Picture = "a picture";
    private const string OtherArchive = "a kind of archive that cannot be opened here. Unpack it, or pack it as a zip";

    /// <summary>Each character of a signature stands for one byte.</summary>
    private static readonly (int Offset, string Signature, string What)[] Signatures =
    [
        (0, "%PDF-", "a PDF document"),
        (0, "\u0089PNG", Picture),
        (0, "\u00FF\u00D8\u00FF", Picture),
        (0, "GIF8", Picture),
        (8, "WEBP", Picture),
        (4, "ftyp", "a picture or a video"),
        (0, "SQLite format 3", "a database"),
        (0, "\u00D0\u00CF\u0011\u00E0", "an office document"),
        (0, "bplist", "an Apple property list, such as a saved web page"),
        (0, "7z\u00BC\u00AF", OtherArchive),
        (0, "Rar!", OtherArchive),
        (0, "BZh", OtherArchive),
        (0, "\u00FD7zXZ", OtherArchive),
        (0, "(\u00B5/\u00FD", OtherArchive),
        (257, "ustar", OtherArchive),
    ];

    private static string Advice => $"Upload the activity as a {Formats.Names} file.";

    /// <summary>The reason to refuse a file that is plainly something else, even if it has an activity's markup inside.</summary>
    public static string? Identify(FileHead head)
    {
        foreach (var (offset, signature, what) in Signatures)
        {
            if (head.Bytes.Length >= offset + signature.Length && signature.Index().All(c => head.Bytes.Span[offset + c.Index] == c.Item))
            {
                return what == OtherArchive ? $"This is {what}." : $"This is {what}, not an activity. {Advice}";
            }
        }

        return WebPage().IsMatch(head.Text)
                ? "This is a web page (HTML), not an activity. The download probably ended at a login or error page: sign in and download it again."
            : Json().IsMatch(head.Text) ? $"This is JSON data, which cannot be read. {Advice}"
            : head.Text.StartsWith(@"{\rtf", StringComparison.Ordinal) ? "A text editor saved this file as rich text (RTF). Upload the original, or save it as plain text."
            : null;
    }

    /// <summary>The reason to refuse a file that no format recognises.</summary>
    public static string Describe(FileHead head) =>
        head.Text.AsSpan().Trim(" \t\r\n\uFEFF").IsEmpty ? "The file is empty. Export or download it again."
        : !head.Bytes.Span.ContainsAnyExcept((byte)0) ? "The file holds only zeros, so it was never written properly. Copy it from the device again."
        : XmlRoot().Match(head.Text) is { Success: true } xml ? $"This is XML of another kind: it starts with <{xml.Groups[1].Value}>. {Advice}"
        : $"This is not a {Formats.Names} file, nor a zip or gzip of one. Export the activity in one of these formats.";

    [GeneratedRegex(@"\A[\s\uFEFF]*(?><\?.*?\?>\s*|<!--.*?-->\s*)*<(?:!doctype\s+html|html|head|body)\b", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex WebPage();

    [GeneratedRegex("""\A[\s\uFEFF]*(?:\{\s*["}]|\[\s*[\[{"\]])""")]
    private static partial Regex Json();

    [GeneratedRegex(@"\A[\s\uFEFF]*(?><[?!][^>]*>\s*)*<([A-Za-z][A-Za-z0-9_:.-]{0,59})")]
    private static partial Regex XmlRoot();
}
