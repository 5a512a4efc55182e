using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

[Route("/api/v1/activities"), Tags("Activities")]
internal sealed class UploadApiController(ActivityLoader loader, OwnerFields fields, Links links) : ApiController
{
    /// <param name="file">Declares the parts for the OpenAPI document; <see cref="UploadFormFilter"/> has received them.</param>
    [EndpointDescription("The body is a multipart form with parts named file, or one file itself.")]
    [HttpPost, TakesFiles(OrBareFile = true), RateLimited(RequestKind.Upload), EndpointSummary("Upload files or archives")]
    [ProducesResponseType<UploadJson>(StatusCodes.Status201Created), ProducesResponseType<UploadJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Upload(
        IFormFileCollection file,
        [FromServices] Guests guests,
        [FromServices] Importer importer,
        [FromServices] PhoneApps apps,
        CancellationToken cancel
    )
    {
        var files = UploadFormFilter.FilesOf(Request);
        var ownerId = User.OwnerId() ?? (apps.NeedsToken(Request, files, cancel) ? throw NoToken() : null);
        var uploader = await guests.UploaderFor(ownerId, wantsToken: true, cancel);
        if (PhoneApps.IsTest(files))
        {
            return Ok(new UploadJson([], []));
        }

        UnpackedExport.EnsureNotAmong(files);
        var results = await importer.ImportAll(uploader, files, apps.SenderOf(Request, files, cancel), cancel);
        var answer = UploadJson.Of(results, uploader.Token, links);
        answer = answer with { Activities = await fields.AddTo(uploader.Owner.Id, answer.Activities, cancel) };
        if (results.Find(result => result is { Outcome: ImportOutcome.Added, Activity: not null }) is { Activity: { } added })
        {
            return Created($"{links.Root}/api/v1/activities/{added.Id}", answer);
        }

        var noRoom = results.Find(result => result.NoRoom)?.Reason?.InWords();
        if (
            noRoom is null
            && results.Exists(result =>
                result is { Outcome: ImportOutcome.Duplicate, Subject: ImportSubject.Ride } or { Activity: not null }
            )
        )
        {
            return Ok(answer);
        }

        var isTooLarge = noRoom is not null || results.TrueForAll(result => result.PastSizeLimit || result.Reason is null);
        var problem = ProblemResults.Problem(
            isTooLarge ? StatusCodes.Status413PayloadTooLarge : StatusCodes.Status422UnprocessableEntity,
            noRoom ?? answer.SummariseRejected()
        );
        problem.Extensions["rejected"] = answer.Rejected;
        return ProblemResults.Json(problem);
    }

    [
        HttpPut("{id}/file"),
        TakesFiles(OrBareFile = true),
        RateLimited(RequestKind.Upload),
        EndpointSummary("Put a newer file behind the same link")
    ]
    [
        EndpointDescription("The body is the file itself, or a multipart form with one part named file."),
        ProducesResponseType<ActivityJson>(StatusCodes.Status200OK)
    ]
    public async Task<IActionResult> ReplaceFile(string id, [FromServices] FileReplacer replacer, CancellationToken cancel)
    {
        await replacer.Replace(OwnerId, id, UploadFormFilter.FilesOf(Request), cancel);
        var ride = await loader.Get(id, Viewer.Of(HttpContext), cancel);
        var json = await fields.JsonOf(ride, OwnerId, cancel);
        return this.Answer(ride, () => Ok(json), json.ETagSuffix);
    }

    private static ProblemException NoToken() =>
        new(
            ProblemKind.SignInRequired,
            Tr("This app needs an API token. Enter it as the password, and fill in any user name, or the app sends neither.")
        );
}
