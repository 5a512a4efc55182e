using Microsoft.AspNetCore.Mvc;
using RouteViewer.Core.Model;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Features.Upload;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Planning;

/// <param name="Profile">The default is road.</param>
internal sealed record NewPlanJson(IReadOnlyList<Stop> Stops, string? Name = null, RoutingProfile? Profile = null);

/// <param name="Revision">In a request: the revision that the change was made from. Without it, the plan as it is now is changed.</param>
internal sealed record PlanJson(IReadOnlyList<Stop> Stops, RoutingProfile? Profile = null, int? Revision = null);

[Route("/api/v1"), Tags("Plans")]
internal sealed class PlansApiController(ActivityLoader loader, Planner planner, PlanSaver saver) : ApiController
{
    [HttpPost("plans"), RateLimited(RequestKind.Upload), EndpointSummary("Plan a route by way of some stops")]
    [ProducesResponseType<UploadJson>(StatusCodes.Status201Created), ProducesResponseType<UploadJson>(StatusCodes.Status200OK)]
    public async Task<IActionResult> Create(
        NewPlanJson body,
        [FromServices] Guests guests,
        [FromServices] Links links,
        CancellationToken cancel
    )
    {
        var uploader = await guests.UploaderFor(User.OwnerId(), wantsToken: true, cancel);
        var plan = await planner.Build(new Draft(body.Name, body.Profile ?? RoutingProfile.Road, body.Stops), SourceLine.None, cancel);
        var result = await saver.Add(plan, source: null, uploader, cancel);
        var answer = UploadJson.Of([result], uploader.Token, links);
        return result.Outcome == ImportOutcome.Added
            ? Created($"{links.Root}/api/v1/activities/{result.Activity!.Id}", answer)
            : Ok(answer);
    }

    [HttpGet("activities/{id}/plan"), EndpointSummary("Get the stops of your own plan")]
    [ProducesResponseType<PlanJson>(StatusCodes.Status200OK)]
    public async Task<PlanJson> Show(string id, CancellationToken cancel)
    {
        var ride = await loader.Own(id, OwnerId, cancel);
        var draft = (await planner.Open(ride, cancel, Planner.Brief)).Opened;
        Response.Headers.CacheControl = "no-store";
        return new PlanJson(draft.Stops, draft.Profile, ride.Owned!.Revision);
    }

    [HttpPut("activities/{id}/plan"), Costly, EndpointSummary("Change the stops of your own plan")]
    [EndpointDescription("A leg whose two stops are unchanged stays as it is. The change can be undone like any edit.")]
    [ProducesResponseType<PlanJson>(StatusCodes.Status200OK)]
    public async Task<PlanJson> Change(string id, PlanJson body, CancellationToken cancel)
    {
        await Retries.AfterRace(() => Replan(id, body, cancel));
        return await Show(id, cancel);
    }

    private async Task Replan(string id, PlanJson body, CancellationToken cancel)
    {
        var ride = await loader.Own(id, OwnerId, cancel);
        if (!PlanSaver.Changes(ride))
        {
            throw ProblemException.Invalid(
                Tr("This is a recording, which the planner never changes. Make a plan of it with “Ride again”.")
            );
        }

        if ((body.Revision ?? ride.Owned!.Revision) != ride.Owned!.Revision)
        {
            throw new ProblemException(
                ProblemKind.Conflict,
                Tr("This ride has been changed since you loaded it. Reload it and make the edit again.")
            );
        }

        var source = await planner.Open(ride, cancel);
        var draft = new Draft(source.Opened.Name, body.Profile ?? source.Opened.Profile, body.Stops);
        draft.EnsureValid();
        await saver.Replace(await planner.Build(source.KeepUnchanged(draft), source, cancel), ride, OwnerId, cancel);
    }
}
