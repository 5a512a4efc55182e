using System.Runtime.InteropServices;

namespace RouteViewer.Web.Startup;

/// <summary>
/// Left alone, glibc gives each busy thread a heap of its own and lets it keep the largest blocks that it has freed. The bitmaps of a
/// few photos then stay with the process several times over.
/// </summary>
internal static class NativeHeap
{
    /// <summary>The parameters of mallopt, from malloc.h.</summary>
    private const int TrimThreshold = -1;
    private const int MmapThreshold = -3;
    private const int ArenaMax = -8;

    /// <summary>Larger than the buffers of an ordinary upload, and smaller than a photo's bitmap.</summary>
    private const int LargeBlockBytes = 4 << 20;

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate int Mallopt(int parameter, int value);

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    private delegate int MallocTrim(nuint keptBytes);

    /// <summary>Has large blocks given back to the system when they are freed.</summary>
    public static void KeepSmall()
    {
        if (OfGlibc<Mallopt>("mallopt") is { } set)
        {
            set(MmapThreshold, LargeBlockBytes);
            set(TrimThreshold, 2 * LargeBlockBytes);
            set(ArenaMax, Environment.ProcessorCount);
        }
    }

    /// <summary>Gives the free pages between small blocks back to the system.</summary>
    public static void Trim() => OfGlibc<MallocTrim>("malloc_trim")?.Invoke(0);

    /// <summary>Null where there is no glibc.</summary>
    private static T? OfGlibc<T>(string function)
        where T : Delegate =>
        OperatingSystem.IsLinux()
        && NativeLibrary.TryLoad("libc.so.6", out var libc)
        && NativeLibrary.TryGetExport(libc, function, out var address)
            ? Marshal.GetDelegateForFunctionPointer<T>(address)
            : null;
}
