using System.Text.RegularExpressions;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading;

/// <summary>Tells what a file is when it is no activity, so that the rider knows what to upload in its place.</summary>
internal static partial class ForeignFiles
{
    /// <summary>Each character of a signature stands for one byte.</summary>
    private static readonly (int Offset, string Signature, MessageTemplate Error)[] Signatures =
    [
        (0, "%PDF-", ReadErrors.Pdf),
        (0, "\u0089PNG", ReadErrors.Picture),
        (0, "\u00FF\u00D8\u00FF", ReadErrors.Picture),
        (0, "GIF8", ReadErrors.Picture),
        (8, "WEBP", ReadErrors.Picture),
        (4, "ftyp", ReadErrors.PictureOrVideo),
        (0, "SQLite format 3", ReadErrors.Database),
        (0, "\u00D0\u00CF\u0011\u00E0", ReadErrors.OfficeDocument),
        (0, "bplist", ReadErrors.PropertyList),
        (0, "7z\u00BC\u00AF", ReadErrors.OtherArchive),
        (0, "Rar!", ReadErrors.OtherArchive),
        (0, "BZh", ReadErrors.OtherArchive),
        (0, "\u00FD7zXZ", ReadErrors.OtherArchive),
        (0, "(\u00B5/\u00FD", ReadErrors.OtherArchive),
        (257, "ustar", ReadErrors.OtherArchive),
    ];

    /// <summary>The reason to refuse a file that is plainly something else, even if it has an activity's markup inside.</summary>
    public static Message? Identify(FileHead head)
    {
        foreach (var (offset, signature, error) in Signatures)
        {
            if (head.Bytes.Length >= offset + signature.Length && signature.Index().All(c => head.Bytes.Span[offset + c.Index] == c.Item))
            {
                return error.With(Formats.Names);
            }
        }

        return WebPage().IsMatch(head.Text) ? ReadErrors.WebPage.With()
            : head.Text.StartsWith(@"{\rtf", StringComparison.Ordinal) ? ReadErrors.RichText.With()
            : null;
    }

    /// <summary>The reason to refuse a file that no format recognises.</summary>
    public static Message Describe(FileHead head) =>
        head.Text.AsSpan().Trim(" \t\r\n\uFEFF").IsEmpty ? ReadErrors.EmptyFile.With()
        : !head.Bytes.Span.ContainsAnyExcept((byte)0) ? ReadErrors.OnlyZeros.With()
        : head.IsJson ? ReadErrors.Json.With(Formats.Names)
        : XmlRoot().Match(head.Text) is { Success: true } xml ? ReadErrors.OtherXml.With(xml.Groups[1].Value, Formats.Names)
        : ReadErrors.UnknownFormat.With(Formats.Names);

    [GeneratedRegex(
        @"\A[\s\uFEFF]*(?><\?.*?\?>\s*|<!--.*?-->\s*)*<(?:!doctype\s+html|html|head|body)\b",
        RegexOptions.IgnoreCase | RegexOptions.Singleline
    )]
    private static partial Regex WebPage();

    [GeneratedRegex(@"\A[\s\uFEFF]*(?><[?!][^>]*>\s*)*<([A-Za-z][A-Za-z0-9_:.-]{0,59})")]
    private static partial Regex XmlRoot();
}
