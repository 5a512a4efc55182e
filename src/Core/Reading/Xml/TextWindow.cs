namespace RouteViewer.Core.Reading.Xml;

/// <summary>A buffer that slides over a long text. The control characters that XML forbids never enter it.</summary>
internal sealed class TextWindow(TextReader source)
{
    private const int UsualChars = 32 * 1024;

    private char[] buffer = new char[UsualChars];
    private int start;
    private int end;
    private long charsBeforeBuffer;
    private int linesBeforeBuffer;

    /// <summary>Whether <see cref="Ahead"/> gives all that is left.</summary>
    public bool HoldsEnd { get; private set; }

    /// <summary>How many characters have been passed.</summary>
    public long Position => charsBeforeBuffer + start;

    /// <summary>The line of the next character, from 1.</summary>
    public int Line => linesBeforeBuffer + buffer.AsSpan(0, start).Count('\n') + 1;

    /// <summary>At least this many of the next characters, unless the text ends sooner. It may overwrite what was taken before.</summary>
    public ReadOnlySpan<char> Ahead(int count)
    {
        if (end - start < count && !HoldsEnd)
        {
            Fill(count);
        }

        return new ReadOnlySpan<char>(buffer, start, end - start);
    }

    public void Skip(int count) => start += count;

    public ReadOnlyMemory<char> Take(int count)
    {
        start += count;
        return new ReadOnlyMemory<char>(buffer, start - count, count);
    }

    /// <summary>Puts another text in place of the first characters. Call it before any are passed.</summary>
    public void ReplaceStart(int count, string text)
    {
        buffer = [.. text, .. buffer.AsSpan(count)];
        end += text.Length - count;
    }

    /// <returns>How many characters are left at the start of the block.</returns>
    private static int RemoveForbidden(Span<char> block)
    {
        if (!block.ContainsAnyInRange('\0', '\b') && !block.ContainsAny('\v', '\f') && !block.ContainsAnyInRange('\x0E', '\x1F'))
        {
            return block.Length;
        }

        var kept = 0;
        foreach (var c in block)
        {
            if (c is >= ' ' or '\t' or '\n' or '\r')
            {
                block[kept++] = c;
            }
        }

        return kept;
    }

    private void Fill(int count)
    {
        charsBeforeBuffer += start;
        linesBeforeBuffer += buffer.AsSpan(0, start).Count('\n');
        var rest = buffer.AsSpan(start..end);
        buffer = buffer.Length < count + (UsualChars / 2) ? new char[count + UsualChars] : buffer;
        rest.CopyTo(buffer);
        (start, end) = (0, rest.Length);
        while (end < count && !HoldsEnd)
        {
            var room = buffer.AsSpan(end);
            var read = source.ReadBlock(room);
            HoldsEnd = read < room.Length;
            end += RemoveForbidden(room[..read]);
        }
    }
}
