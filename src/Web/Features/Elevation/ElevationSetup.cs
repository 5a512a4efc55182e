using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Elevation;

internal static class ElevationSetup
{
    public static IServiceCollection AddElevation(this IServiceCollection services) =>
        services
            .AddSettings<ElevationOptions>("Elevation")
            .Require(
                "Elevation:DownloadUrl",
                options => options.DownloadUrl is "" || options.IsTemplate(),
                "must be empty or an http or https address with {tile}, or {lat} and {lon}, in it"
            )
            .Require(
                "Elevation:TimeoutSeconds",
                options => options.TimeoutSeconds is > 0 and <= 3600,
                "must be more than 0 and at most 3600"
            )
            .Require(
                "Elevation:MaxDownloadBytes",
                options => options.MaxDownloadBytes is > 0 and <= 1 << 30,
                "must be more than 0 and at most 1 GiB"
            )
            .Require("Elevation:MaxDirectoryBytes", options => options.MaxDirectoryBytes > 0, "must be more than 0")
            .Services.AddSingleton<TerrainTileFolder>()
            .AddSingleton<TerrainTileDownloader>()
            .AddSingleton<ElevationService>();
}
