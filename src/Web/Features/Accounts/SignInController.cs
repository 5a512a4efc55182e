using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.RateLimiting;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

internal sealed record SignInPage(bool Registers, string? Back, string? Name = null, string? Problem = null);

[Route("/account")]
internal sealed class SignInController(AccountService accounts, SignInManager<Owner> signIn) : PageController
{
    [HttpGet("sign-in")]
    public IActionResult SignInForm(string? back) => View("SignIn", new SignInPage(Registers: false, back));

    [HttpGet("register")]
    public IActionResult RegisterForm(string? back) => View("SignIn", new SignInPage(Registers: true, back));

    [HttpPost("sign-in"), EnableRateLimiting(RequestLimits.SignIns)]
    public Task<IActionResult> Enter(string? name, string? password, string? back, CancellationToken cancel) =>
        Admit(new SignInPage(Registers: false, back, name), () => accounts.SignIn(User.OwnerId(), name, password, cancel));

    [HttpPost("register"), EnableRateLimiting(RequestLimits.SignIns)]
    public Task<IActionResult> Register(string? name, string? password, string? back) =>
        Admit(new SignInPage(Registers: true, back, name), () => accounts.Register(User.OwnerId(), name, password));

    [HttpPost("sign-out")]
    public async Task<IActionResult> Leave()
    {
        await signIn.SignOutAsync();
        return GoTo("~/", "You are signed out.");
    }

    private async Task<IActionResult> Admit(SignInPage page, Func<Task<Owner>> identify)
    {
        try
        {
            var owner = await identify();
            await signIn.SignInAsync(owner, isPersistent: true);
            if (Units.Of(owner.Imperial) is { } units)
            {
                UnitsChoice.Remember(HttpContext, units);
            }

            return GoTo(Url.IsLocalUrl(page.Back) ? page.Back : "~/", $"You are signed in as {owner.UserName}.");
        }
        catch (ProblemException problem)
        {
            Response.StatusCode = problem.StatusCode();
            return View("SignIn", page with { Problem = problem.Message });
        }
    }
}
