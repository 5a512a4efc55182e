using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Features.Sync;

/// <summary>The web app manifest, which makes the site installable and a target of Android's share sheet.</summary>
internal sealed class ManifestController(SiteInfoOptions site) : Controller
{
    private static readonly JsonSerializerOptions SnakeCase = new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };
    private static readonly int[] IconPixels = [192, 512];

    /// <summary>Android matches by media type, and apps share a FIT or GPX file under any of these.</summary>
    private static readonly string[] FileTypes =
    [
        .. ".gpx .tcx .fit .kml .kmz .geojson .gz .zip application/octet-stream application/xml text/xml application/zip".Split(' '),
        .. "application/gpx+xml application/gpx application/vnd.garmin.tcx+xml application/vnd.ant.fit application/fit".Split(' '),
        .. "application/vnd.google-earth.kml+xml application/vnd.google-earth.kmz application/geo+json application/gzip".Split(' '),
    ];

    /// <summary>Its addresses are relative to its own, so they hold under a path base.</summary>
    [HttpGet("/manifest.webmanifest"), ResponseCache(Duration = 86_400)]
    public IActionResult Show()
    {
        var manifest = new
        {
            site.Name,
            ShortName = site.Name,
            StartUrl = "./",
            Scope = "./",
            Display = "standalone",
            BackgroundColor = "#f5f6f8",
            Icons = IconPixels.Select(pixels => new
            {
                Src = $"icon-{pixels}.png",
                Sizes = $"{pixels}x{pixels}",
                Type = "image/png",
            }),
            ShareTarget = new
            {
                Action = "share",
                Method = "POST",
                Enctype = "multipart/form-data",
                Params = new { Files = new[] { new { Name = "file", Accept = FileTypes } } },
            },
        };
        return Content(JsonSerializer.Serialize(manifest, SnakeCase), "application/manifest+json");
    }
}
