using RouteViewer.Core.Heights;
using RouteViewer.Core.Model;
using RouteViewer.Core.Reading;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Services.Heights;

/// <summary>Heights from this site's terrain tiles. A tile that is missing, broken or slow to come costs only its heights.</summary>
internal sealed partial class Ground(TileFolder folder, TileDownloads downloads, Settings settings, TimeProvider clock, ILogger<Ground> log)
{
    /// <summary>More than a ride across a continent passes. It bounds the work that a file with points all over the world can cause.</summary>
    private const int MaxTiles = 200;

    public async Task<Activity> FillIn(Activity activity, CancellationToken cancel) =>
        (TerrainHeights.AreWanted(activity) ? await Replace(activity, LogFault, cancel) : null) ?? activity;

    public async Task<ReadResult> FillIn(ReadResult result, CancellationToken cancel) =>
        result is ReadResult.Found found ? found with { Activity = await FillIn(found.Activity, cancel) } : result;

    /// <exception cref="RefusedException">The terrain is not known here.</exception>
    public async Task<Activity> Replace(Activity activity, CancellationToken cancel)
    {
        var failed = false;
        void Warn(string fault)
        {
            failed = true;
            LogFault(fault);
        }

        return await Replace(activity, Warn, cancel) ?? throw RefusedException.Invalid(TerrainHeights.TilesUnder(activity).Take(3).ToList() switch
        {
            [] => "This ride has no positions, so there is no ground to take heights from.",
            _ when failed => "The terrain data for this route could not be fetched or read. Try again in ten minutes, or tell whoever runs this site.",
            var tiles when settings.Elevation.DownloadUrl != "" => $"This site's source of terrain data has no heights for this route ({string.Join(", ", tiles)}).",
            var tiles => $"This site has no terrain data for this route ({string.Join(", ", tiles)}). Whoever runs it can put SRTM tiles in the folder "
                + "that the setting Elevation:Directory names, or set Elevation:DownloadUrl.",
        });
    }

    /// <summary>Null where the height of no point is known.</summary>
    /// <param name="warn">Is told of each tile that is broken or could not be fetched.</param>
    public async Task<Activity?> Replace(Activity activity, Action<string> warn, CancellationToken cancel)
    {
        var tiles = TerrainHeights.TilesUnder(activity).Take(MaxTiles).ToList();
        if (settings.Elevation.DownloadUrl != "")
        {
            var began = clock.GetTimestamp();
            foreach (var name in tiles.Where(name => folder.FileOf(name) is null))
            {
                if (clock.GetElapsedTime(began).TotalSeconds >= settings.Elevation.TimeoutSeconds)
                {
                    warn($"The time for fetching this route's terrain ran out before the tile {name}.");
                    break;
                }

                if (await downloads.Fetch(name, cancel) is { } fault)
                {
                    warn($"The terrain tile {name} could not be fetched. {fault}");
                }
            }
        }

        var present = tiles.Where(name => folder.FileOf(name) is not null).ToHashSet();
        return present.Count > 0 ? TerrainHeights.Apply(activity, name => present.Contains(name) ? Open(name, warn, cancel) : null, settings.Elevation.Attribution) : null;
    }

    private HeightTile? Open(TileName name, Action<string> warn, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        try
        {
            return folder.Open(name);
        }
        catch (Exception error)
        {
            warn($"The terrain tile {name} cannot be read. {error.Message}");
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Fault}")]
    private partial void LogFault(string fault);
}
