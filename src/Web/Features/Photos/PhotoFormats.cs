using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Photos;

internal enum PhotoFormat
{
    Jpeg,
    Png,
    WebP,
    Heic,
}

internal static class PhotoFormats
{
    private const int SignatureBytes = 12;

    /// <summary>Goes by the file's first bytes; null for a file that is no photo.</summary>
    public static PhotoFormat? Of(IncomingFile file)
    {
        using var stream = file.Open();
        Span<byte> head = stackalloc byte[SignatureBytes];
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        return System.Text.Encoding.Latin1.GetString(head) switch
        {
            ['\xFF', '\xD8', '\xFF', ..] => PhotoFormat.Jpeg,
            ['\x89', 'P', 'N', 'G', ..] => PhotoFormat.Png,
            ['R', 'I', 'F', 'F', _, _, _, _, .. "WEBP"] => PhotoFormat.WebP,
            [_, _, _, _, .. "ftypheic" or "ftypheix" or "ftyphevc" or "ftypmif1" or "ftypmsf1"] => PhotoFormat.Heic,
            _ => null,
        };
    }
}
