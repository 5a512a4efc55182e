using Microsoft.AspNetCore.Mvc;

namespace RouteViewer.Web.Shared;

[ApiController]
[
    ProducesResponseType<ProblemDetails>(StatusCodes.Status400BadRequest),
    ProducesResponseType<ProblemDetails>(StatusCodes.Status401Unauthorized)
]
[ProducesResponseType<ProblemDetails>(StatusCodes.Status404NotFound)]
internal abstract class ApiController : ControllerBase
{
    /// <summary>The caller, for actions that make no sense without one.</summary>
    protected string OwnerId =>
        User.OwnerId()
        ?? throw new ProblemException(
            ProblemKind.SignInRequired,
            Tr("Send your token in the header \"Authorization: Bearer TOKEN\". Your first upload gave it as ownerToken.")
        );
}
