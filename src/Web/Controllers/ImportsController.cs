using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using RouteViewer.Web.Controllers.Filters;
using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Importing;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Controllers;

/// <summary>Uploading from a browser.</summary>
internal sealed class ImportsController(Guests guests, Importer importer, Imports imports, SignInManager<Owner> signIn) : PageController
{
    [HttpPost("/upload"), TakesFiles, EnableRateLimiting(RequestLimits.Uploads)]
    public Task<IActionResult> Upload(CancellationToken cancel) => Take(UploadFormFilter.FilesOf(Request), cancel);

    [HttpPost("/sample"), EnableRateLimiting(RequestLimits.Uploads)]
    public Task<IActionResult> Sample(CancellationToken cancel) => Take([SampleRide.File], cancel);

    [HttpGet("/imports/{id}")]
    public async Task<IActionResult> Report(string id, CancellationToken cancel) =>
        await imports.Report(User.OwnerId(), id, cancel) is { } report ? View(report) : NotFound();

    private async Task<IActionResult> Take(IReadOnlyList<IncomingFile> files, CancellationToken cancel)
    {
        var uploader = await guests.UploaderFor(User.OwnerId(), wantsToken: false, cancel);
        var single = files is [var file] ? await importer.ImportIfSingle(uploader, file, cancel) : null;
        var next = single switch
        {
            null => $"~/imports/{await imports.Queue(uploader, files)}",
            { Activity: { } activity } => $"~/a/{activity.Id}",
            { PastSizeLimit: true } => throw RefusedException.TooLarge($"{single.File}: {single.Reason}"),
            _ => throw RefusedException.Invalid($"{single.File}: {single.Reason}"),
        };
        if (uploader.WasCreated)
        {
            await signIn.SignInAsync(uploader.Owner, isPersistent: true);
            TempData[NewGuestKey] = true;
        }

        return GoTo(next, single?.Outcome == ImportOutcome.Duplicate ? "You already had this ride, so it was not added again. To use this file for it, choose ⋯ and Replace the file." : null);
    }
}
