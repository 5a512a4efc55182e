using System.Threading.Channels;

namespace RouteViewer.Web.Services.Importing;

/// <summary>Wakes the worker. The queue itself is in the database, so that it survives a restart.</summary>
internal sealed class ImportQueue
{
    private readonly Channel<bool> signal = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    public void Wake() => signal.Writer.TryWrite(true);

    public async Task Wait(CancellationToken cancel) => await signal.Reader.ReadAsync(cancel);
}
