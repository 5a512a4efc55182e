using RouteViewer.Core.Heights;
using RouteViewer.Core.Model;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Elevation;

/// <summary>Heights from this site's terrain tiles. A tile that is missing, broken or slow to come costs only its heights.</summary>
internal sealed partial class ElevationService(
    TerrainTileFolder folder,
    TerrainTileDownloader downloads,
    ElevationOptions options,
    TimeProvider clock,
    ILogger<ElevationService> log
)
{
    /// <summary>
    /// The most tiles for one ride, which is more than a ride across a continent needs. It bounds the work for a file with points all over
    /// the world.
    /// </summary>
    private const int MaxTiles = 200;

    public async Task<Activity> FillIn(Activity activity, CancellationToken cancel) =>
        (TerrainHeights.AreWanted(activity) ? await Replace(activity, LogFault, cancel) : null) ?? activity;

    /// <exception cref="ProblemException">The terrain is not known here.</exception>
    public async Task<Activity> Replace(Activity activity, CancellationToken cancel)
    {
        var failed = false;
        void Warn(string fault)
        {
            failed = true;
            LogFault(fault);
        }

        return await Replace(activity, Warn, cancel)
            ?? throw ProblemException.Invalid(
                TerrainHeights.TilesUnder(activity).Take(3).ToList() switch
                {
                    [] => Tr("This ride has no positions, so there is no ground to take heights from."),
                    _ when failed => Tr(
                        "The terrain data for this route could not be fetched or read. "
                            + "Try again in ten minutes, or tell whoever runs this site."
                    ),
                    var tiles when options.DownloadUrl != "" => Tr(
                        $"This site's source of terrain data has no heights for this route ({string.Join(", ", tiles):tiles})."
                    ),
                    var tiles => Tr(
                        $"This site has no terrain data for this route ({string.Join(", ", tiles):tiles}). "
                            + $"Whoever runs it can put SRTM tiles in the folder "
                            + $"that the setting Elevation:Directory names, or set Elevation:DownloadUrl."
                    ),
                }
            );
    }

    /// <summary>The activity with heights from terrain; null where the terrain knows the height of no point.</summary>
    /// <param name="warn">Called for each tile that is broken or could not be fetched.</param>
    public async Task<Activity?> Replace(Activity activity, Action<string> warn, CancellationToken cancel)
    {
        var tiles = TerrainHeights.TilesUnder(activity).Take(MaxTiles).ToList();
        if (options.DownloadUrl != "")
        {
            var began = clock.GetTimestamp();
            foreach (var name in tiles.Where(name => folder.FileOf(name) is null))
            {
                if (clock.GetElapsedTime(began).TotalSeconds >= options.TimeoutSeconds)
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
        return present.Count > 0
            ? TerrainHeights.Apply(activity, name => present.Contains(name) ? Open(name, warn, cancel) : null, options.Attribution)
            : null;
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
