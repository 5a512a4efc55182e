using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Features.Accounts;
using RouteViewer.Web.Features.Rides;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Groups;

/// <param name="Choices">The viewer's rides to choose from, or the one that was chosen.</param>
/// <param name="Questions">Null until a ride has been chosen.</param>
internal sealed record JoinPage(
    VisibleGroup Group,
    JoinRequest Values,
    IReadOnlyList<ActivityDetails> Choices,
    JoinQuestions? Questions,
    ProblemException? Problem
)
{
    /// <summary>Whether the group shows the ride already, so that only its rider's name is asked for.</summary>
    public bool IsRenaming { get; init; }
}

/// <summary>The forms that join and leave a group.</summary>
[Route("/g/{id}")]
internal sealed class RidersController(GroupLoader loader, ActivityLoader rides, Roster roster, OwnRides own) : PageController
{
    private CancellationToken Cancel => HttpContext.RequestAborted;

    [HttpPost("upload"), TakesFiles, RateLimited(RequestKind.Upload)]
    public async Task<IActionResult> Upload(
        string id,
        [FromForm] string? name,
        [FromServices] GroupUploads uploads,
        [FromServices] Guests guests,
        [FromServices] SignInManager<Owner> signIn
    )
    {
        var view = await Load(id);
        var uploader = await guests.UploaderFor(User.OwnerId(), wantsToken: false, Cancel);
        var (rideIds, note) = await uploads.Add(uploader, view, UploadFormFilter.FilesOf(Request), Cancel);
        if (uploader.WasCreated)
        {
            await signIn.SignInAsync(uploader.Owner, isPersistent: true);
            TempData[NewGuestKey] = true;
        }

        var newIds = rideIds.Except(view.Own.Select(entry => entry.RideId)).ToList();
        if (newIds.Count == 0)
        {
            return GoTo($"~/g/{id}", note is "" ? Tr("Your ride is in the group.") : note);
        }

        var request = new JoinRequest(name, newIds is [var only] ? only : null);
        try
        {
            return await Join(uploader.Owner.Id, view, request, wasAsked: false, mayShare: false, note);
        }
        catch (ProblemException)
        {
            // The ride is in the library by now, so the next page asks for what is missing.
            return Ask(id, request, note);
        }
    }

    [HttpGet("join"), Costly]
    public async Task<IActionResult> Form(string id, string? name, string? ride)
    {
        var view = await Load(id);
        name = string.IsNullOrWhiteSpace(name) ? view.Group.Riders.FirstOrDefault(view.Owns)?.Name : name;
        return await Page(view, new JoinRequest(name, ride), view.Own.Any(entry => entry.RideId == ride) ? null : roster.Refusal(view));
    }

    /// <param name="wasAsked">Whether the form had the <see cref="JoinQuestions"/> for this ride.</param>
    [HttpPost("riders"), Costly]
    public async Task<IActionResult> Add(string id, [FromForm] JoinRequest request, [FromForm] bool wasAsked, [FromForm] bool share)
    {
        var view = await Load(id);
        try
        {
            return await Join(User.OwnerId(), view, Valid(request), wasAsked, share, "");
        }
        catch (ProblemException problem)
        {
            return await Page(view, request, problem);
        }
    }

    [HttpPost("riders/{rider}/remove")]
    public async Task<IActionResult> Remove(string id, string rider, [FromForm] bool fromList)
    {
        await roster.Remove(User.OwnerId(), id, rider, Cancel);
        return GoTo(fromList ? "~/groups" : $"~/g/{id}", Tr("The ride is out of the group. It is still in its owner's library."));
    }

    private Task<GroupView> Load(string id) => loader.Get(id, new Viewer(User.OwnerId()), Cancel);

    private async Task<IActionResult> Join(string? ownerId, GroupView view, JoinRequest request, bool wasAsked, bool mayShare, string note)
    {
        var ride = await rides.Own(request.ActivityId ?? throw ProblemException.Invalid(Tr("Choose one of your rides.")), ownerId, Cancel);
        if (!wasAsked && (string.IsNullOrWhiteSpace(request.Name) || JoinQuestions.Of(ride, view.Group).Exist))
        {
            return Ask(view.Group.Id, request, note);
        }

        RequestLimits.CountJoin(HttpContext);
        await roster.Join(ownerId!, view.Group.Id, request, mayShare, Cancel);
        return GoTo($"~{view.Group.Path}", $"{Tr("Your ride is in the group.")} {note}".Trim());
    }

    private IActionResult Ask(string id, JoinRequest request, string note)
    {
        // A name that is too long is refused on the next page, and must not make its address too long.
        var name = string.Concat((request.Name ?? "").EnumerateRunes().Take(2 * Roster.MaxNameLength));
        return GoTo($"~/g/{id}/join?ride={request.ActivityId}&name={Uri.EscapeDataString(name)}", note is "" ? null : note);
    }

    private async Task<IActionResult> Page(GroupView view, JoinRequest values, ProblemException? problem)
    {
        var ownerId = User.OwnerId();
        if (await rides.Find(values.ActivityId ?? "", new Viewer(ownerId), Cancel) is { Owned: not null } ride)
        {
            var isShown = view.Own.Any(entry => entry.RideKey == ride.Key && !entry.IsPrivate);
            var questions = isShown ? JoinQuestions.None : JoinQuestions.Of(ride, view.Group);
            return this.Form(
                "JoinGroup",
                new JoinPage(view.Group, values, [ride.Details], questions, problem) { IsRenaming = isShown },
                problem
            );
        }

        var choices = (await own.ToJoinWith(ownerId, Cancel))
            .Prepend(await own.Suggested(ownerId, view, Cancel))
            .OfType<ActivityDetails>()
            .ExceptBy(view.Own.Select(entry => entry.RideKey), choice => choice.Key);
        return this.Form("JoinGroup", new JoinPage(view.Group, values, [.. choices], null, problem), problem);
    }
}
