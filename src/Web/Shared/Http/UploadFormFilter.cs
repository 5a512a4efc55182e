using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace RouteViewer.Web.Shared;

internal sealed class UploadLimits
{
    public long MaxUploadBytes { get; set; } = 2L << 30;
    public int MaxFilesPerUpload { get; set; } = 5000;
}

/// <summary>Marks an action whose body is a multipart form with files.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class TakesFilesAttribute : Attribute, IApiRequestMetadataProvider
{
    /// <summary>Whether a body that is no multipart form is taken as the file itself.</summary>
    public bool OrBareFile { get; init; }

    /// <summary>For the OpenAPI document.</summary>
    public void SetContentTypes(MediaTypeCollection contentTypes) => contentTypes.Add("multipart/form-data");
}

/// <summary>Receives an upload under the instance's limits, writing its files to disk as they arrive.</summary>
internal sealed class UploadFormFilter(UploadLimits limits) : IAsyncAuthorizationFilter
{
    private static string HowTo => Tr("Send the file as multipart/form-data, in a part named \"file\".");

    /// <summary>The most that is read of a part that is no file. Such a part holds at most an anti-forgery token.</summary>
    private const int MaxFieldBytes = 4096;

    private const int MaxOtherParts = 32;
    private const int ReadBytes = 64 << 10;

    public static IReadOnlyList<IncomingFile> FilesOf(HttpRequest request) =>
        request.HttpContext.Features.Get<UploadSpool>()?.Files is { Count: > 0 } files
            ? files
            : throw ProblemException.Malformed(
                ProblemResults.IsApi(request.Path) ? Tr($"No file came with the request. {HowTo}") : Tr("Choose a file first.")
            );

    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        try
        {
            if (http.GetEndpoint()?.Metadata.GetMetadata<TakesFilesAttribute>() is { } takes)
            {
                await Receive(http, takes.OrBareFile);
            }
        }
        catch (ProblemException problem)
        {
            context.Result = ProblemResults.Of(http, problem);
        }
    }

    private async Task Receive(HttpContext http, bool orBareFile)
    {
        var request = http.Request;
        var isForm = request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) == true;
        if (request.ContentLength > limits.MaxUploadBytes)
        {
            throw TooLarge();
        }

        // JSON that is posted is a mistaken attempt to describe a file.
        var isPostedJson = HttpMethods.IsPost(request.Method) && request.GetTypedHeaders().ContentType?.MediaType == "application/json";
        if (!isForm && (!orBareFile || isPostedJson))
        {
            throw new ProblemException(ProblemKind.WrongContentType, HowTo);
        }

        var spool = new UploadSpool();
        http.Response.RegisterForDispose(spool);
        http.Features.Set(spool);
        Dictionary<string, StringValues> fields = [];
        await (
            isForm
                ? ReceiveParts(request, spool, fields)
                : AddFile(spool, request.GetTypedHeaders().ContentDisposition?.FileName.Value, request.Body)
        );
        request.Form = new FormCollection(fields);
    }

    private async Task ReceiveParts(HttpRequest request, UploadSpool spool, Dictionary<string, StringValues> fields)
    {
        var boundary = HeaderUtilities.RemoveQuotes(request.GetTypedHeaders().ContentType?.Boundary ?? "");
        var reader = boundary.Length is > 0 and <= FormOptions.DefaultMultipartBoundaryLengthLimit
            ? new MultipartReader(boundary.Value!, request.Body, ReadBytes)
            : throw Malformed();
        for (var parts = 1; await Received(new ValueTask<MultipartSection?>(reader.ReadNextSectionAsync())) is { } part; parts++)
        {
            if (part.AsFileSection() is { Name: var name } file && name.Equals("file", StringComparison.OrdinalIgnoreCase))
            {
                if (spool.Files.Count >= limits.MaxFilesPerUpload)
                {
                    throw ProblemException.TooLarge(
                        Tr($"One upload can hold at most {limits.MaxFilesPerUpload} files. Put them in a zip archive.")
                    );
                }

                await AddFile(spool, file.FileName, part.Body);
            }
            else if (parts - spool.Files.Count > MaxOtherParts)
            {
                throw ProblemException.Malformed(HowTo);
            }
            else if (part.AsFormDataSection() is { } field)
            {
                var value = new byte[MaxFieldBytes];
                fields[field.Name] = Encoding.UTF8.GetString(
                    value,
                    0,
                    await Received(part.Body.ReadAtLeastAsync(value, value.Length, throwOnEndOfStream: false))
                );
            }
        }
    }

    private Task AddFile(UploadSpool spool, string? name, Stream content) =>
        spool.Add(name, buffer => Received(content.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false)));

    /// <summary>Awaits a read from the request, and blames a failure on the sender. A failure to write the spool is the server's.</summary>
    private async ValueTask<T> Received<T>(ValueTask<T> read)
    {
        try
        {
            return await read;
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw error is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } ? TooLarge() : Malformed();
        }
    }

    private ProblemException TooLarge() =>
        ProblemException.TooLarge(
            Tr($"One upload can be at most {Text.Bytes(limits.MaxUploadBytes):size}. Send less at a time, or pack it as a zip.")
        );

    private static ProblemException Malformed() =>
        ProblemException.Malformed(Tr("The upload was cut off or is not a valid multipart form. Try it again."));
}
