namespace RouteViewer.Core.Reading.Fit;

/// <param name="Type">The base type; for a developer field, the index of the developer instead.</param>
internal readonly record struct FitField(byte Number, byte Size, byte Type, int Offset);

/// <summary>The layout of the data messages that follow under one local number.</summary>
internal sealed record FitDefinition(FitMessageKind Kind, bool BigEndian, FitField[] Fields, FitField[] DeveloperFields, int Size)
{
    /// <summary>A header, five fixed bytes, and two lists of up to 255 fields.</summary>
    public const int MaxBytes = FixedBytes + 1 + (2 * 255 * FieldBytes);

    private const int FixedBytes = 6;
    private const int FieldBytes = 3;
    private const int DeveloperFlag = 0x20;

    /// <summary>How many bytes the definition message at the start takes. More than are given, if it is cut off.</summary>
    public static int Length(ReadOnlySpan<byte> message)
    {
        var length = FixedBytes + (message.Length < FixedBytes ? 0 : message[5] * FieldBytes);
        return (message[0] & DeveloperFlag) == 0 ? length : length + 1 + (message.Length <= length ? 0 : message[length] * FieldBytes);
    }

    /// <summary>Null where the bytes cannot be a definition.</summary>
    public static FitDefinition? Parse(ReadOnlySpan<byte> message)
    {
        if (message[2] > 1)
        {
            return null;
        }

        var bigEndian = message[2] == 1;
        var kind = bigEndian ? (message[3] << 8) | message[4] : (message[4] << 8) | message[3];
        var fieldsEnd = FixedBytes + (message[5] * FieldBytes);
        var size = 0;
        var fields = ParseFields(message[FixedBytes..fieldsEnd], ref size);
        var developerFields = message.Length > fieldsEnd ? ParseFields(message[(fieldsEnd + 1)..], ref size) : [];
        return new FitDefinition((FitMessageKind)kind, bigEndian, fields, developerFields, size);
    }

    private static FitField[] ParseFields(ReadOnlySpan<byte> bytes, ref int offset)
    {
        List<FitField> fields = [];
        for (; !bytes.IsEmpty; bytes = bytes[FieldBytes..])
        {
            if (bytes[1] > 0)
            {
                fields.Add(new FitField(bytes[0], bytes[1], bytes[2], offset));
                offset += bytes[1];
            }
        }

        return [.. fields];
    }
}
