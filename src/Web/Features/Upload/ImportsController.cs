using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Photos;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

/// <summary>Takes the files that a browser sends.</summary>
internal sealed class ImportsController(
    Guests guests,
    Importer importer,
    BackgroundImports imports,
    PhotoAdder photoAdder,
    PhotoImporter photoImporter,
    SignInManager<Owner> signIn
) : PageController
{
    [HttpPost("/upload"), TakesFiles, RateLimited(RequestKind.Upload)]
    public Task<IActionResult> Upload(CancellationToken cancel) => Take(UploadFormFilter.FilesOf(Request), cancel);

    [HttpPost("/share"), ShareTarget, TakesFiles, RateLimited(RequestKind.Upload)]
    public Task<IActionResult> Share(CancellationToken cancel) => Upload(cancel);

    [HttpPost("/sample"), RateLimited(RequestKind.Upload)]
    public Task<IActionResult> Sample(CancellationToken cancel) => Take([SampleRide.File()], cancel);

    [HttpPost("/a/{id}/file"), TakesFiles, RateLimited(RequestKind.Upload)]
    public async Task<IActionResult> ReplaceFile(string id, [FromServices] FileReplacer replacer, CancellationToken cancel)
    {
        await replacer.Replace(User.OwnerId(), id, UploadFormFilter.FilesOf(Request), cancel);
        return GoTo($"~/a/{id}", Tr("The link now shows the new file."));
    }

    [HttpPost("/a/{id}/replace-cut-off"), Costly]
    public async Task<IActionResult> ReplaceCutOff(
        string id,
        [FromServices] ActivityLoader loader,
        [FromServices] CutOffRides cutOff,
        CancellationToken cancel
    ) =>
        await cutOff.Replace(await loader.Own(id, User.OwnerId(), cancel), cancel) is { } kept
            ? GoTo($"~/a/{kept}", Tr("The link now shows the new file."))
            : GoTo($"~/a/{id}", Tr("This ride has no cut-off copy to replace."));

    [HttpGet("/imports/{id}")]
    public async Task<IActionResult> Report(string id, CancellationToken cancel) =>
        await imports.Report(User.OwnerId(), id, cancel) is { } report ? View("ImportReport", report) : NotFound();

    private async Task<IActionResult> Take(IReadOnlyList<IncomingFile> files, CancellationToken cancel)
    {
        var uploader = await guests.UploaderFor(User.OwnerId(), wantsToken: false, cancel);
        UnpackedExport.EnsureNotAmong(files);
        var (others, photos) = photoImporter.Sort(files, cancel);
        List<ImportResult> beside = [];
        var single =
            others is [var file] && photos.All(photo => PhotoFormats.Of(photo) is not null)
                ? await importer.ImportIfSingle(new ImportJob(uploader, file), cancel, beside)
                : null;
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

        var photoResults = beside
            .Where(result =>
                result.Subject == ImportSubject.Photo && (result.Outcome != ImportOutcome.Rejected || result.Reason is not null)
            )
            .Select(result => new PhotoResult(result.File, result.Outcome, result.Reason))
            .ToList();
        if (single?.Activity is { } ride && photos.Count > 0)
        {
            photoResults.AddRange(await photoAdder.Add(ride.Key, photos.Select(photo => new NewPhoto(photo)), cancel));
        }

        return GoTo(next, single is null ? null : Summarise(single, photoResults, beside));
    }

    /// <summary>What became of one ride and of what came with it. That a file is cut off, its page says for good.</summary>
    private static string? Summarise(ImportResult ride, List<PhotoResult> photos, List<ImportResult> beside)
    {
        string?[] sentences =
        [
            ride.Outcome == ImportOutcome.Duplicate && photos.Count == 0
                ? Tr("You already had this ride, so it was not added again. To use this file for it, choose ⋯ and Replace the file.")
                : null,
            ride.Reason?.InWords(),
            photos.Count > 0 ? PhotoResult.Summarise(photos) : null,
            .. beside
                .Prepend(ride)
                .SelectMany(result => result.Notes)
                .Where(note => note.Code != ImportNotes.CutOff.Code)
                .Select(note => note.InWords()),
        ];
        return string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } text ? text : null;
    }
}
