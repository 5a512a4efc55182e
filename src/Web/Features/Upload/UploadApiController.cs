using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Upload;

[Route("/api/v1/activities"), Tags("Activities")]
internal sealed class UploadApiController(ActivityLoader loader, Links links) : ApiController
{
    /// <param name="file">Declares the parts for the OpenAPI document; <see cref="UploadFormFilter"/> has received them.</param>
    [EndpointDescription("The body is a multipart form with parts named file, or one file itself.")]
    [HttpPost, TakesFiles(OrBareFile = true), EnableRateLimiting(RequestLimits.Uploads), EndpointSummary("Upload files or archives")]
    [ProducesResponseType<UploadJson>(StatusCodes.Status201Created), ProducesResponseType<UploadJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Upload(
        IFormFileCollection file,
        [FromServices] Guests guests,
        [FromServices] Importer importer,
        CancellationToken cancel
    )
    {
        // That app reads no answer, so each ride would go to a new guest whom nobody can reach. It needs a token.
        var ownerId = Request.Headers.ContainsKey("FitoTrack-Type") ? OwnerId : User.OwnerId();
        var uploader = await guests.UploaderFor(ownerId, wantsToken: true, cancel);
        var results = await importer.ImportAll(uploader, UploadFormFilter.FilesOf(Request), cancel);
        var answer = UploadJson.Of(results, uploader.Token, links);
        if (results.Find(result => result.Outcome == ImportOutcome.Added) is { Activity: { } added })
        {
            return Created($"{links.Root}/api/v1/activities/{added.Id}", answer);
        }

        var noRoom = results.Find(result => result.NoRoom)?.Reason?.InWords();
        if (noRoom is null && answer.Activities.Count > 0)
        {
            return Ok(answer);
        }

        var isTooLarge = noRoom is not null || results.TrueForAll(result => result.PastSizeLimit);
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
        EnableRateLimiting(RequestLimits.Uploads),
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
        return this.Answer(ride, () => Ok(ActivityJson.Of(ride.Details, links)));
    }
}
