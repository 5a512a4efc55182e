using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace RouteViewer.Core.Reading.Xml;

/// <summary>
/// Decodes a stream by what its bytes are, since declarations are often wrong. Text that is valid UTF-8 hardly ever is anything else,
/// so a declared code page counts only when the first bytes beyond ASCII are not.
/// </summary>
internal sealed class TextDecoder(Stream stream, Encoding? wide, Encoding? declared) : TextReader
{
    private const int BlockBytes = 16 * 1024;

    /// <summary>A decoder may hold back the start of a character, and give it with the next block.</summary>
    private const int HeldBackChars = 8;

    private readonly byte[] bytes = new byte[BlockBytes];
    private readonly char[] chars = new char[BlockBytes + HeldBackChars];
    private Decoder? decoder = wide?.GetDecoder();
    private bool provenUtf8;
    private int keptBytes;
    private int position;
    private int length;

    /// <summary>Whether bytes that are neither UTF-8 nor in a declared code page were read as Western European.</summary>
    public bool Guessed { get; private set; }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        while (position == length)
        {
            var read = stream.ReadAtLeast(bytes.AsSpan(keptBytes), BlockBytes - keptBytes, throwOnEndOfStream: false);
            if (read == 0)
            {
                return 0;
            }

            (position, length) = (0, Decode(bytes.AsSpan(0, keptBytes + read)));
        }

        var count = Math.Min(buffer.Length, length - position);
        chars.AsSpan(position, count).CopyTo(buffer);
        position += count;
        return count;
    }

    private int Decode(ReadOnlySpan<byte> block)
    {
        keptBytes = 0;
        if (decoder is not null)
        {
            return decoder.GetChars(block, chars, flush: false);
        }

        var total = 0;
        var rest = block;
        while (true)
        {
            var status = Utf8.ToUtf16(
                rest,
                chars.AsSpan(total),
                out var read,
                out var written,
                replaceInvalidSequences: false,
                isFinalBlock: false
            );
            total += written;
            rest = rest[read..];
            if (status != OperationStatus.InvalidData)
            {
                provenUtf8 |= written < read;
                rest.CopyTo(bytes);
                keptBytes = rest.Length;
                return total;
            }

            if (declared is not null && !provenUtf8)
            {
                decoder = declared.GetDecoder();
                return Decode(block);
            }

            Guessed = true;
            total += TextEncodings.Western.GetChars(rest[..1], chars.AsSpan(total));
            rest = rest[1..];
        }
    }
}
