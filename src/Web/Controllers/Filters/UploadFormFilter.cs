using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;
using RouteViewer.Web.Display;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Importing;

namespace RouteViewer.Web.Controllers.Filters;

/// <summary>Marks an action whose body is a multipart form with files.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TakesFilesAttribute : Attribute
{
    /// <summary>Whether a body that is no multipart form is taken as the file itself.</summary>
    public bool OrBareFile { get; init; }
}

/// <summary>Receives an upload under the instance's limits. The framework writes all but the smallest parts to disk as they arrive.</summary>
internal sealed class UploadFormFilter(Settings settings) : IAsyncAuthorizationFilter
{
    private const string HowTo = "Send the file as multipart/form-data, in a part named \"file\".";

    public static IReadOnlyList<IncomingFile> FilesOf(HttpRequest request) =>
        request.Form.Files.GetFiles("file") is { Count: > 0 } parts
            ? [.. parts.Select(IncomingFile.Of)]
            : throw new RefusedException(StatusCodes.Status400BadRequest, Refusals.IsApi(request.Path) ? $"No file came with the request. {HowTo}" : "Choose a file first.");

    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        if (http.GetEndpoint()?.Metadata.GetMetadata<TakesFilesAttribute>() is { } takes && await Receive(http, takes.OrBareFile) is var (status, detail))
        {
            context.Result = Refusals.Of(http, status, detail);
        }
    }

    private async Task<(int Status, string Detail)?> Receive(HttpContext http, bool orBareFile)
    {
        var limits = settings.Limits;
        var tooLarge = (StatusCodes.Status413PayloadTooLarge, $"One upload can be at most {Text.Bytes(limits.MaxUploadBytes)}. Send fewer files at a time.");
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
        {
            body.MaxRequestBodySize = limits.MaxUploadBytes;
        }

        if (http.Request.ContentLength > limits.MaxUploadBytes)
        {
            return tooLarge;
        }

        var isForm = http.Request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true;
        if (!isForm && !orBareFile)
        {
            return (StatusCodes.Status415UnsupportedMediaType, HowTo);
        }

        try
        {
            // One part more than there may be files, for the anti-forgery token.
            var form = new FormOptions
            {
                MultipartBodyLengthLimit = long.MaxValue,
                ValueCountLimit = limits.MaxFilesPerUpload + 1,
                MemoryBufferThreshold = 16 << 10,
            };
            http.Request.Form = await (isForm ? http.Request.ReadFormAsync(form, http.RequestAborted) : AsForm(http));
            return null;
        }
        catch (BadHttpRequestException error) when (error.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return tooLarge;
        }
        catch (InvalidDataException error) when (error.Message.Contains("count limit", StringComparison.Ordinal))
        {
            return (StatusCodes.Status413PayloadTooLarge, $"One upload can hold at most {limits.MaxFilesPerUpload:N0} files. Put them in a zip archive.");
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return (StatusCodes.Status400BadRequest, "The upload was cut off or is not a valid multipart form. Try it again.");
        }
    }

    private static async Task<IFormCollection> AsForm(HttpContext http)
    {
        var file = TemporaryFile.Create();
        http.Response.RegisterForDispose(file);
        await http.Request.Body.CopyToAsync(file, http.RequestAborted);
        return new FormCollection(null, new FormFileCollection { new FormFile(file, 0, file.Length, "file", http.Request.GetTypedHeaders().ContentDisposition?.FileName.Value ?? "") });
    }
}
