using System.Text.RegularExpressions;
using RouteViewer.Core.Reading.Xml;

namespace RouteViewer.Core.Reading;

/// <summary>The first bytes of a file, by which its format is told.</summary>
internal sealed partial class FileHead(ReadOnlyMemory<byte> bytes)
{
    /// <summary>Room for a licence comment or a web server's error text in front of the document.</summary>
    private const int MaxBytes = 64 * 1024;

    public ReadOnlyMemory<byte> Bytes => bytes;

    /// <summary>The bytes as text, good enough to find markup in whatever the encoding.</summary>
    public string Text => field ??= TextEncodings.Preview(bytes.Span);

    /// <summary>Searching this is many times quicker than searching <see cref="Text"/> without regard to case.</summary>
    public string LowerCaseText => field ??= Text.ToLowerInvariant();

    public bool IsJson => Json().IsMatch(Text);

    public static FileHead ReadFrom(Stream stream)
    {
        var buffer = GC.AllocateUninitializedArray<byte>(MaxBytes);
        return new FileHead(buffer.AsMemory(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)));
    }

    [GeneratedRegex("""\A[\s\uFEFF]*(?:\{\s*["}]|\[\s*[\[{"\]])""")]
    private static partial Regex Json();
}
