using Microsoft.AspNetCore.Mvc;
using RouteViewer.Core.Writing;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Viewing;

namespace RouteViewer.Web.Controllers;

/// <summary>What a viewer may see of an activity, as a file.</summary>
internal sealed class ExportsController(ActivityViews views) : Controller
{
    [HttpGet("/a/{id}/export.{extension}")]
    public async Task<IActionResult> Download(string id, string extension, string? times, [FromQuery(Name = "as")] string? shape, CancellationToken cancel)
    {
        var ride = await views.Get(id, Viewer.Of(HttpContext), cancel);
        var format = ExportFormat.Named(extension) ?? throw new RefusedException(
            StatusCodes.Status404NotFound, $"There is no such export. Choose one of {string.Join(", ", ExportFormat.All.Select(known => known.Extension))}.");
        var export = new Export(ride.Profile) { WithoutTimes = IsSecond(nameof(times), times, "true", "false"), AsCourse = IsSecond("as", shape, "activity", "course") };

        // The catalogue lists these files for scripts on any site. Browsers let them read only an answer that was asked for without cookies.
        if (ride.Listed.Visibility == Data.Visibility.Public)
        {
            Response.Headers.AccessControlAllowOrigin = "*";
        }

        return this.Answer(ride, () => Send(export, format, ride.Listed.Name));
    }

    /// <summary>A misspelt option is refused, since someone who asks for no times must not get them.</summary>
    private static bool IsSecond(string option, string? value, string usual, string second)
    {
        var given = value?.ToLowerInvariant() ?? usual;
        return given == usual || given == second
            ? given == second
            : throw new RefusedException(StatusCodes.Status400BadRequest, $"\"{option}\" must be {usual} or {second}.");
    }

    /// <summary>Goes through a file, so that neither a long ride fills the memory nor a slow connection holds a thread.</summary>
    private FileStreamResult Send(Export export, ExportFormat format, string name)
    {
        var file = TemporaryFile.Create();
        Response.RegisterForDispose(file);
        format.Write(export, file);
        file.Position = 0;
        Response.StartDownload(ExportNames.For(name, format), format.ContentType);
        return File(file, format.ContentType);
    }
}
