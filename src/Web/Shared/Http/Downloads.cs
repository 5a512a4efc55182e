using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;

namespace RouteViewer.Web.Shared;

internal static class Downloads
{
    /// <summary>Starts the download of a zip, which is written synchronously and may be too large to spool to a file first.</summary>
    public static Stream StartZip(this HttpResponse response, string fileName)
    {
        response.HttpContext.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        response.StartDownload(fileName, "application/zip");
        return response.Body;
    }

    /// <summary>Sets the headers of a file to be saved. The name may hold any characters.</summary>
    public static void StartDownload(this HttpResponse response, string fileName, string contentType)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(fileName);
        response.Headers.ContentDisposition = disposition.ToString();
        response.ContentType = contentType;
    }
}
