using System.Net;
using RouteViewer.Core.Heights;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Elevation;

/// <summary>Fetches a missing tile once, however many ask for it.</summary>
internal sealed class TerrainTileDownloader(ElevationOptions options, TerrainTileFolder folder, TimeProvider clock) : IDisposable
{
    /// <summary>
    /// How long a failure is remembered, so that an import of a thousand rides does not wait for a dead server each time.
    /// </summary>
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMinutes(10);

    private readonly Dictionary<TileName, Task<Attempt>> attempts = [];

    private readonly HttpClient http = new(new SocketsHttpHandler { PooledConnectionLifetime = RetryAfter })
    {
        Timeout = TimeSpan.FromSeconds(options.TimeoutSeconds),
        MaxResponseContentBufferSize = options.MaxDownloadBytes,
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
            if (folder.Bytes >= options.MaxDirectoryBytes)
            {
                return Ended($"The folder of tiles has reached its limit of {Text.Bytes(options.MaxDirectoryBytes)}.");
            }

            folder.Store(name, await http.GetByteArrayAsync(options.UrlOf(name)));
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
