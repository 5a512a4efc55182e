using System.Buffers;

namespace RouteViewer.Web.Storage;

/// <summary>Buffers of megabytes. The shared pool would keep one of each size for every thread that a long import passes through.</summary>
internal static class LargeBuffers
{
    /// <summary>Holds a chunk of an upload at its worst compression. Larger buffers are not kept.</summary>
    private const int MaxBytes = 8 << 20;

    public static ArrayPool<byte> Pool { get; } = ArrayPool<byte>.Create(MaxBytes, maxArraysPerBucket: 2);
}
