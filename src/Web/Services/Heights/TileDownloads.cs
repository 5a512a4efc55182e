using System.Net;
using RouteViewer.Core.Heights;
using RouteViewer.Web.Display;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Services.Heights;

/// <summary>Fetches a missing tile once, however many ask for it.</summary>
internal sealed class TileDownloads(Settings settings, TileFolder folder, TimeProvider clock) : IDisposable
{
    /// <summary>How long a failure is remembered, so that an import of a thousand rides does not wait for a dead server each time.</summary>
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMinutes(10);

    private readonly Dictionary<TileName, Task<Attempt>> attempts = [];

    private readonly HttpClient http = new(new SocketsHttpHandler { PooledConnectionLifetime = RetryAfter })
    {
        Timeout = TimeSpan.FromSeconds(settings.Elevation.TimeoutSeconds),
        MaxResponseContentBufferSize = settings.Elevation.MaxDownloadBytes,
        DefaultRequestHeaders = { { "User-Agent", "RouteViewer" } },
    };

    /// <returns>Why it could not be fetched; null where it was, or where the server has no such tile.</returns>
    public async Task<string?> Fetch(TileName name, CancellationToken cancel)
    {
        Task<Attempt>? attempt;
        lock (attempts)
        {
            if (!attempts.TryGetValue(name, out attempt) || (attempt.IsCompleted && attempt.Result.Until < clock.GetUtcNow()))
            {
                attempts[name] = attempt = Task.Run(() => Download(name), CancellationToken.None);
            }
        }

        return (await attempt.WaitAsync(cancel)).Fault;
    }

    public void Dispose() => http.Dispose();

    private async Task<Attempt> Download(TileName name)
    {
        Attempt Ended(string? fault) => new(fault, clock.GetUtcNow() + RetryAfter);
        try
        {
            if (folder.Bytes >= settings.Elevation.MaxDirectoryBytes)
            {
                return Ended($"The folder of tiles has reached its limit of {Text.Bytes(settings.Elevation.MaxDirectoryBytes)}.");
            }

            folder.Store(name, await http.GetByteArrayAsync(settings.Elevation.UrlOf(name)));
            return Ended(null);
        }
        catch (HttpRequestException error) when (error.StatusCode == HttpStatusCode.NotFound)
        {
            // Most sets have no tiles for the open sea.
            return new Attempt(null, DateTimeOffset.MaxValue);
        }
        catch (Exception error)
        {
            return Ended(error.Message);
        }
    }

    private sealed record Attempt(string? Fault, DateTimeOffset Until);
}
