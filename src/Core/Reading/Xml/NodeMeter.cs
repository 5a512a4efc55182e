namespace RouteViewer.Core.Reading.Xml;

/// <summary>Stops the XML reader when a single node, be it text, a tag or blank space, takes more characters than allowed.</summary>
internal sealed class NodeMeter(TextReader source, ReadLimits limits) : TextReader
{
    /// <summary>The XML reader reads ahead by up to this much, which must not count against a node.</summary>
    private const int ReadAheadChars = 4 * 1024;

    private long taken;

    public void StartNode() => taken = 0;

    public ReadException TooLong() => ReadException.PastLimit(ReadErrors.TextTooLong.With(limits.MaxTextBytes));

    public override int Read(char[] buffer, int index, int count)
    {
        var read = source.Read(buffer, index, Math.Min(count, ReadAheadChars));
        taken += read;
        return taken - ReadAheadChars > limits.MaxTextBytes ? throw TooLong() : read;
    }
}
