using System.Buffers.Binary;
using RouteViewer.Core.Cleaning;
using RouteViewer.Core.Model;

namespace RouteViewer.Core.Reading.Fit;

/// <summary>
/// Splits one FIT file of a chain into messages. It steps over damage to the next sound record, and stops where the data does.
/// </summary>
internal sealed class FitDecoder
{
    private const int ShortHeaderBytes = 12;
    private const int ChecksumBytes = 2;
    private const int CompressedFlag = 0x80;
    private const int DefinitionFlag = 0x40;
    private const int LocalMask = 0x0F;
    private const int TimeOffsetMask = 0x1F;

    /// <summary>
    /// A record found after damage is believed if it is no more than this much later. Random bytes pass once in a million.
    /// </summary>
    private const double MaxResumeSeconds = 3600;

    private readonly FitInput input;
    private readonly FitDefinition?[] definitions = new FitDefinition?[LocalMask + 1];

    /// <summary>Where the header says the data ends; null where it does not know or proved wrong.</summary>
    private long? dataEnd;

    private double? lastTimestamp;

    /// <summary>The last timestamp that followed on from the one before it, which garbage does not.</summary>
    private double? steadyTimestamp;

    /// <param name="input">At a header, which <see cref="StartsFile"/> has confirmed.</param>
    public FitDecoder(FitInput input)
    {
        this.input = input;
        input.Checksum = 0;
        var dataBytes = BinaryPrimitives.ReadUInt32LittleEndian(input.Peek(ShortHeaderBytes)[4..]);
        input.Take(input.Peek(1)[0]);
        dataEnd = dataBytes == 0 ? null : input.Position + dataBytes;
    }

    /// <summary>What is wrong with the file, if anything; the first thing found.</summary>
    public MessageTemplate? Fault { get; private set; }

    public static bool StartsFile(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= ShortHeaderBytes && bytes[0] >= ShortHeaderBytes && bytes[8..].StartsWith(".FIT"u8);

    public static bool AtFile(FitInput input) => StartsFile(input.Peek(ShortHeaderBytes));

    /// <summary>False at the end of the file, which leaves the input at the next file of the chain, if any.</summary>
    public bool TryRead(out FitMessage message)
    {
        message = default;
        while (!AtEnd())
        {
            var header = input.Peek(1)[0];
            var compressed = (header & CompressedFlag) != 0;
            if (!compressed && (header & DefinitionFlag) != 0)
            {
                ReadDefinition();
            }
            else if (definitions[compressed ? (header >> 5) & 3 : header & LocalMask] is not { } definition)
            {
                StepOverDamage();
            }
            else if (TakeWhole(1 + definition.Size) is var bytes && bytes.ContainsAnyExcept((byte)0))
            {
                // Nothing but zeros is storage that was reserved and never written.
                var timestamp = compressed ? Expand(header & TimeOffsetMask) : TimestampOf(definition, bytes);
                steadyTimestamp = timestamp - lastTimestamp is >= 0 and <= MaxResumeSeconds ? timestamp : steadyTimestamp;
                lastTimestamp = timestamp ?? lastTimestamp;
                message = new FitMessage(definition, bytes[1..], timestamp);
                return true;
            }
        }

        return false;
    }

    private static double? TimestampOf(FitDefinition definition, ReadOnlySpan<byte> bytes) =>
        new FitMessage(definition, bytes[1..], timestamp: null).Number(FitMessage.TimestampField);

    private double? Expand(int offset) => lastTimestamp is { } last ? last + ((offset - (long)last) & TimeOffsetMask) : null;

    private bool AtEnd()
    {
        if (input.Position >= dataEnd)
        {
            var stored = input.Peek(ChecksumBytes + ShortHeaderBytes);

            // Writers that do not work out a checksum write zero.
            var matches =
                stored is [0, 0, ..] || (stored.Length >= ChecksumBytes && FitChecksum.Add(input.Checksum, stored[..ChecksumBytes]) == 0);
            if (matches || stored.Length < ChecksumBytes + ShortHeaderBytes || StartsFile(stored[ChecksumBytes..]))
            {
                Fault ??= matches || stored.Length < ChecksumBytes ? null : Repair.BadChecksum;
                input.Take(ChecksumBytes);
                return true;
            }

            // The device went on writing after it last updated the header.
            dataEnd = null;
        }

        var ended = input.Peek(1).IsEmpty || AtFile(input);
        Fault ??= ended && dataEnd is not null ? Repair.CutOff : null;
        return ended;
    }

    /// <summary>Empty where the input ends first.</summary>
    private ReadOnlySpan<byte> TakeWhole(int count)
    {
        var bytes = input.Take(count);
        Fault ??= bytes.Length < count ? Repair.CutOff : null;
        return bytes.Length < count ? [] : bytes;
    }

    private void ReadDefinition()
    {
        var ahead = input.Peek(FitDefinition.MaxBytes);
        var length = FitDefinition.Length(ahead);
        if (length > ahead.Length)
        {
            TakeWhole(length);
        }
        else if (FitDefinition.Parse(ahead[..length]) is { } definition)
        {
            definitions[ahead[0] & LocalMask] = definition;
            input.Take(length);
        }
        else
        {
            StepOverDamage();
        }
    }

    private void StepOverDamage()
    {
        Fault ??= Repair.Damaged;
        do
        {
            input.Take(1);
        } while (!input.Peek(1).IsEmpty && input.Position != dataEnd && !AtFile(input) && !AtBelievableRecord());
    }

    private bool AtBelievableRecord() =>
        input.Peek(1) is [<= LocalMask and var local]
        && definitions[local] is { Kind: FitMessageKind.Record } definition
        && input.Peek(1 + definition.Size) is var bytes
        && bytes.Length > definition.Size
        && TimestampOf(definition, bytes) - steadyTimestamp is >= 0 and <= MaxResumeSeconds;
}
