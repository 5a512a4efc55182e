using System.Text;

namespace RouteViewer.Core.Places;

/// <summary>The sections of the file that <c>pack-gazetteer.js</c> writes, in its order.</summary>
internal enum GazetteerSection
{
    Towns,
    TownTexts,
    Countries,
    ZoneRunStarts,
    ZoneRunNumbers,
    ZoneNames,
}

/// <summary>
/// The packed gazetteer, which the build embeds. It is searched where it lies in the assembly, which stays mapped for as long as the
/// process lives, so only the pages that are looked at take memory.
/// </summary>
internal static unsafe class GazetteerFile
{
    private static readonly UnmanagedMemoryStream Resource = (UnmanagedMemoryStream)
        typeof(GazetteerFile).Assembly.GetManifestResourceStream("gazetteer")!;

    public static ReadOnlySpan<byte> Read(GazetteerSection section)
    {
        var rest = new ReadOnlySpan<byte>(Resource.PositionPointer, (int)Resource.Length);
        for (var skipped = 0; skipped < (int)section; skipped++)
        {
            rest = rest[(sizeof(int) + BitConverter.ToInt32(rest))..];
        }

        return rest.Slice(sizeof(int), BitConverter.ToInt32(rest));
    }

    public static string[] ReadLines(GazetteerSection section) => Encoding.UTF8.GetString(Read(section)).Split('\n');
}
