using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Photos;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

/// <summary>Takes the files that a browser sends.</summary>
internal sealed class ImportsController(
    Guests guests,
    Importer importer,
    BackgroundImports imports,
    PhotoAdder photoAdder,
    SignInManager<Owner> signIn
) : PageController
{
    [HttpPost("/upload"), TakesFiles, EnableRateLimiting(RequestLimits.Uploads)]
    public Task<IActionResult> Upload(CancellationToken cancel) => Take(UploadFormFilter.FilesOf(Request), cancel);

    [HttpPost("/share"), ShareTarget, TakesFiles, EnableRateLimiting(RequestLimits.Uploads)]
    public Task<IActionResult> Share(CancellationToken cancel) => Upload(cancel);

    [HttpPost("/sample"), EnableRateLimiting(RequestLimits.Uploads)]
    public Task<IActionResult> Sample(CancellationToken cancel) => Take([SampleRide.File()], cancel);

    [HttpPost("/a/{id}/file"), TakesFiles, EnableRateLimiting(RequestLimits.Uploads)]
    public async Task<IActionResult> ReplaceFile(string id, [FromServices] FileReplacer replacer, CancellationToken cancel)
    {
        await replacer.Replace(User.OwnerId(), id, UploadFormFilter.FilesOf(Request), cancel);
        return GoTo($"~/a/{id}", Tr("The link now shows the new file."));
    }

    [HttpGet("/imports/{id}")]
    public async Task<IActionResult> Report(string id, CancellationToken cancel) =>
        await imports.Report(User.OwnerId(), id, cancel) is { } report ? View("ImportReport", report) : NotFound();

    private async Task<IActionResult> Take(IReadOnlyList<IncomingFile> files, CancellationToken cancel)
    {
        var uploader = await guests.UploaderFor(User.OwnerId(), wantsToken: false, cancel);
        var (others, photos) = PhotoImporter.Sort(files);
        var single = others is [var file] ? await importer.ImportIfSingle(new ImportJob(uploader, file), cancel) : null;
        var next = single switch
        {
            null => $"~/imports/{await imports.Queue(uploader, [.. others, .. photos])}",
            { Activity: { } activity } => $"~/a/{activity.Id}",
            { PastSizeLimit: true } => throw ProblemException.TooLarge($"{single.File}: {single.Reason?.InWords()}"),
            _ => throw ProblemException.Invalid($"{single.File}: {single.Reason?.InWords()}"),
        };
        if (uploader.WasCreated)
        {
            await signIn.SignInAsync(uploader.Owner, isPersistent: true);
            TempData[NewGuestKey] = true;
        }

        if (single?.Activity is { } ride && photos.Count > 0)
        {
            return GoTo(next, PhotoResult.Summarise(await photoAdder.Add(ride.Key, photos.Select(photo => new NewPhoto(photo)), cancel)));
        }

        return GoTo(
            next,
            single?.Outcome == ImportOutcome.Duplicate
                ? Tr("You already had this ride, so it was not added again. To use this file for it, choose ⋯ and Replace the file.")
                : single?.Reason?.InWords()
        );
    }
}
