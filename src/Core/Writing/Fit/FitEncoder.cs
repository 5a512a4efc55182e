using System.Buffers.Binary;
using RouteViewer.Core.Reading.Fit;

namespace RouteViewer.Core.Writing.Fit;

/// <summary>Writes FIT's framing: the header, a definition before each new layout of a message, and the checksums.</summary>
internal sealed class FitEncoder
{
    private const byte HeaderBytes = 14;

    /// <summary>Version 1.0, which every device reads. Nothing that is written here needs 2.0.</summary>
    private const byte ProtocolVersion = 0x10;

    /// <summary>The profile that the field numbers and types are taken from, 21.222.</summary>
    private const ushort ProfileVersion = 21_222;

    private const byte DefinitionFlag = 0x40;
    private const byte LittleEndian = 0;

    private readonly Stream output;

    /// <summary>The definition in force for each local message number. A file has fewer kinds of message than FIT's 16 numbers.</summary>
    private readonly List<(FitMessageKind Kind, byte[] Definition)> locals = [];

    private long length;
    private ushort checksum;

    private FitEncoder(Stream output) => this.output = output;

    /// <summary>Writes one whole file.</summary>
    /// <param name="writeMessages">
    /// Is called twice, first only to count the bytes. The header states their number, and the output may be unable to seek.
    /// </param>
    public static void WriteFile(Stream output, Action<FitEncoder> writeMessages)
    {
        var counter = new FitEncoder(Stream.Null);
        writeMessages(counter);

        Span<byte> header = [HeaderBytes, ProtocolVersion, 0, 0, 0, 0, 0, 0, .. ".FIT"u8];
        BinaryPrimitives.WriteUInt16LittleEndian(header[2..], ProfileVersion);
        BinaryPrimitives.WriteUInt32LittleEndian(header[4..], checked((uint)counter.length));

        // The buffer is flushed but not disposed, which would close the caller's stream.
        var buffered = new BufferedStream(output);
        var file = new FitEncoder(buffered);
        file.Put(header);
        file.PutChecksum();
        writeMessages(file);
        file.PutChecksum();
        buffered.Flush();
    }

    public void Write(FitMessageKind kind, params ReadOnlySpan<FitValue> values)
    {
        Put([Define(kind, values)]);
        Span<byte> bytes = stackalloc byte[byte.MaxValue];
        var size = 0;
        foreach (var value in values)
        {
            value.CopyTo(bytes[size..]);
            size += value.Size;
        }

        Put(bytes[..size]);
    }

    /// <summary>Returns the kind's local number, after writing a definition unless the last one for that number still fits.</summary>
    private byte Define(FitMessageKind kind, ReadOnlySpan<FitValue> values)
    {
        Span<byte> definition = stackalloc byte[5 + (3 * values.Length)];
        (definition[0], definition[1], definition[4]) = (0, LittleEndian, (byte)values.Length);
        BinaryPrimitives.WriteUInt16LittleEndian(definition[2..], (ushort)kind);
        for (var i = 0; i < values.Length; i++)
        {
            ReadOnlySpan<byte> field = [values[i].Field, values[i].Size, values[i].BaseType];
            field.CopyTo(definition[(5 + (3 * i))..]);
        }

        var local = locals.FindIndex(known => known.Kind == kind);
        if (local < 0)
        {
            local = locals.Count;
            locals.Add((kind, []));
        }

        if (!definition.SequenceEqual(locals[local].Definition))
        {
            locals[local] = (kind, definition.ToArray());
            Put([(byte)(DefinitionFlag | local)]);
            Put(definition);
        }

        return (byte)local;
    }

    private void PutChecksum() => Put([(byte)checksum, (byte)(checksum >> 8)]);

    private void Put(ReadOnlySpan<byte> bytes)
    {
        output.Write(bytes);
        length += bytes.Length;
        checksum = FitChecksum.Add(checksum, bytes);
    }
}
