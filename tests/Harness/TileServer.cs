using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using SkiaSharp;

namespace RouteViewer.Harness;

/// <summary>Answers every request with one plain map tile, so that no test reaches a real tile server.</summary>
public static class TileServer
{
    private static readonly Lazy<Task<WebApplication>> Server = new(() =>
    {
        using var bitmap = new SKBitmap(256, 256);
        bitmap.Erase(new SKColor(0xe8, 0xed, 0xe0));
        var tile = bitmap.Encode(SKEncodedImageFormat.Png, 100).ToArray();
        return Loopback.Serve(context => Results.Bytes(tile, "image/png").ExecuteAsync(context));
    });

    public static Task<string> Url => UrlOf(Server.Value);

    private static async Task<string> UrlOf(Task<WebApplication> server) => (await server).Urls.Single();
}
