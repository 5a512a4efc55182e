using Microsoft.Net.Http.Headers;

namespace RouteViewer.Web.Controllers;

internal static class Downloads
{
    /// <summary>Sets the headers of a file to be saved. The name may hold any characters.</summary>
    public static void StartDownload(this HttpResponse response, string fileName, string contentType)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(fileName);
        response.Headers.ContentDisposition = disposition.ToString();
        response.ContentType = contentType;
    }
}
