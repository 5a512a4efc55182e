using System.Text.Json;
using QRCoder;

namespace RouteViewer.Web.Features.Tracking;

/// <summary>How one tracking app is set up.</summary>
/// <param name="Address">What is pasted into the app.</param>
/// <param name="SetupLink">A link that the app takes its settings from, where it has such a thing.</param>
internal sealed record PhoneApp(string Name, string Steps, string Address, string? SetupLink = null)
{
    private const int OwnTracksHttpMode = 3;
    private const int OwnTracksMoveMonitoring = 2;

    public static IReadOnlyList<PhoneApp> For(string url)
    {
        var ownTracks = JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                _type = "configuration",
                mode = OwnTracksHttpMode,
                monitoring = OwnTracksMoveMonitoring,
                url,
            }
        );
        return
        [
            new(
                "OsmAnd",
                Tr("In the Trip recording plugin, switch on Online tracking and paste this as the web address. Then record a trip."),
                url + "?lat={0}&lon={1}&timestamp={2}&hdop={3}&altitude={4}"
            ),
            new(
                "GPSLogger",
                Tr("Under Logging details, switch on Log to custom URL and paste this as the URL."),
                url + "?lat=%LAT&lon=%LON&timestamp=%TIMESTAMP&altitude=%ALT&accuracy=%ACC"
            ),
            new(
                "OwnTracks",
                Tr(
                    "Scan the code with the camera. Or set the connection's mode to HTTP, paste this as the URL, and choose Move "
                        + "monitoring."
                ),
                url,
                $"owntracks:///config?inline={Uri.EscapeDataString(Convert.ToBase64String(ownTracks))}"
            ),
            new(
                "Traccar Client",
                Tr("Scan the code from the app's settings, or paste this as the server URL. Any identifier will do."),
                url
            ),
            new(
                "Overland",
                Tr("Scan the code with the camera, or paste this as the receiver endpoint. Set a short send interval."),
                url,
                $"overland://setup?url={Uri.EscapeDataString(url)}"
            ),
        ];
    }

    /// <summary>The QR code as a data URL, so that the secret is in no further request.</summary>
    public string QrCodeUrl() =>
        "data:image/png;base64,"
        + Convert.ToBase64String(PngByteQRCodeHelper.GetQRCode(SetupLink ?? Address, QRCodeGenerator.ECCLevel.L, size: 4));
}
