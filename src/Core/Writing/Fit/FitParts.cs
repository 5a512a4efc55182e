using System.Runtime.InteropServices;
using RouteViewer.Core.Analysis;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading.Fit;
using static RouteViewer.Core.Writing.Fit.FitValue;

namespace RouteViewer.Core.Writing.Fit;

/// <summary>Writes what FIT's activities and courses have in common. The bare numbers are the field numbers and scales of FIT.</summary>
internal static class FitParts
{
    public const byte MessageIndexField = 254;

    /// <summary>The manufacturer number for programs that have none of their own.</summary>
    private const int Development = 255;

    /// <summary>The highest value of a 16-bit field. Old devices know only those, so a 32-bit one is used only above it.</summary>
    private const double MaxShortValue = ushort.MaxValue - 1;

    /// <param name="time">In FIT's seconds, as are all times here.</param>
    public static FitValue Timestamp(double time) => UInt32(FitMessage.TimestampField, time);

    public static void WriteFileId(this FitEncoder file, int fileType, Profile ride, double time) =>
        file.Write(
            FitMessageKind.FileId,
            Enum(0, fileType),
            UInt16(1, Development),
            UInt16(2, 0),
            UInt32Z(3, SerialNumberOf(ride.Samples)),
            UInt32(4, time),
            Text(8, GpxWriter.Creator)
        );

    public static void WriteSport(this FitEncoder file, Activity activity) =>
        file.Write(FitMessageKind.Sport, Enum(0, FitCodes.Sport(activity)), Enum(1, FitCodes.SubSport(activity)));

    public static void WriteTimer(this FitEncoder file, FitTimer change, double time, FitTrigger trigger = FitTrigger.Manual) =>
        file.Write(FitMessageKind.Event, Timestamp(time), Enum(0, 0), Enum(1, (int)change), UInt32(3, (int)trigger), UInt8(4, 0));

    /// <summary>The fields of a record that say when and where. A column that the whole ride lacks gets no field.</summary>
    public static List<FitValue> WayFields(Profile ride, int row, double time)
    {
        var samples = ride.Samples;
        List<FitValue> fields = [Timestamp(time)];
        if (samples.Latitude.HasValues)
        {
            fields.AddRange(Degrees(0, samples.Latitude[row]), Degrees(1, samples.Longitude[row]));
        }

        if (ride.Distance.HasValues)
        {
            fields.Add(UInt32(5, ride.Distance[row] * 100));
        }

        if (samples.Elevation.HasValues)
        {
            fields.Add(ShortOrEnhanced(2, 78, (samples.Elevation[row] + 500) * 5));
        }

        return fields;
    }

    /// <summary>A height or speed in its 16-bit field, or in the "enhanced" one where it is too large for that.</summary>
    public static FitValue ShortOrEnhanced(byte field, byte enhancedField, double? value) =>
        value > MaxShortValue ? UInt32(enhancedField, value) : UInt16(field, value);

    /// <summary>
    /// FIT identifies a file by its maker, serial number and time. All plans have the same made-up time, so the number comes from the line.
    /// </summary>
    private static uint SerialNumberOf(Samples samples)
    {
        uint high = FitChecksum.Add(0, MemoryMarshal.AsBytes(samples.Latitude.Values));
        uint low = FitChecksum.Add(0, MemoryMarshal.AsBytes(samples.Longitude.Values));
        return Math.Max(1, (high << 16) | low);
    }
}

/// <summary>The types of a timer event, by their numbers in FIT.</summary>
internal enum FitTimer
{
    Start = 0,
    StopAll = 4,

    /// <summary>Ends a course.</summary>
    StopDisableAll = 9,
}
