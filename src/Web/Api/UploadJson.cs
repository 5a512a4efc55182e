using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Controllers.Filters;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Importing;

namespace RouteViewer.Web.Api;

/// <param name="Activities">Those that were added and those that the caller had already, each once.</param>
internal sealed record UploadJson(
    IReadOnlyList<ActivityJson> Activities,
    IReadOnlyList<RejectedJson> Rejected,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? OwnerToken = null)
{
    public static UploadJson Of(IReadOnlyList<Imported> results, string? ownerToken, Links links) => new(
        [.. results.Select(result => result.Activity).OfType<ListedActivity>().DistinctBy(activity => activity.Id).Select(activity => ActivityJson.Of(activity, links))],
        [.. results.Where(result => result.Reason is not null).Select(result => new RejectedJson(result.File, result.Reason!))],
        ownerToken);

    /// <summary>For an upload that added nothing, and should have.</summary>
    public ProblemDetails AsProblem(bool pastSizeLimit, string? detail = null)
    {
        var problem = Refusals.Problem(
            pastSizeLimit ? StatusCodes.Status413PayloadTooLarge : StatusCodes.Status422UnprocessableEntity,
            detail ?? (Rejected is [var only] ? only.Reason : $"None of the {Rejected.Count} files could be read. {Rejected[0].File}: {Rejected[0].Reason}"));
        problem.Extensions["rejected"] = Rejected;
        return problem;
    }
}

internal sealed record RejectedJson(string File, string Reason);
