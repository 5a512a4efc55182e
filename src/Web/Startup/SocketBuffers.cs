using System.Buffers;
using Microsoft.AspNetCore.Connections;

namespace RouteViewer.Web.Startup;

/// <summary>
/// Gives Kestrel larger buffers than its own 4 KB, with which a ride of 3 MB takes over 700 system calls to receive, and about a tenth
/// longer to upload.
/// </summary>
internal sealed class SocketBuffers : MemoryPool<byte>, IMemoryPoolFactory<byte>
{
    /// <summary>The size of one buffer. An idle connection holds none.</summary>
    private const int BlockBytes = 32 << 10;

    public override int MaxBufferSize => BlockBytes;

    public MemoryPool<byte> Create(MemoryPoolOptions? options = null) => this;

    public override IMemoryOwner<byte> Rent(int minBufferSize = -1) => Shared.Rent(BlockBytes);

    protected override void Dispose(bool disposing) { }
}
