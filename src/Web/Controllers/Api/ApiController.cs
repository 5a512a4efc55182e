using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Services;
using RouteViewer.Web.Services.Owners;

namespace RouteViewer.Web.Controllers.Api;

[ApiController]
[ProducesResponseType<ProblemDetails>(StatusCodes.Status400BadRequest), ProducesResponseType<ProblemDetails>(StatusCodes.Status401Unauthorized)]
[ProducesResponseType<ProblemDetails>(StatusCodes.Status404NotFound)]
internal abstract class ApiController : ControllerBase
{
    /// <summary>The caller, for actions that make no sense without one.</summary>
    protected string OwnerId => User.OwnerId() ?? throw new RefusedException(
        StatusCodes.Status401Unauthorized, "Send your token in the header \"Authorization: Bearer TOKEN\". Your first upload gave it as ownerToken.");
}
