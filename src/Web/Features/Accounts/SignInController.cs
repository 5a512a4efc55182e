using Microsoft.AspNetCore.Mvc;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Features.Accounts;

internal sealed record SignInPage(bool Registers, string? Back, string? Name = null, string? Problem = null)
{
    public string? Invitation { get; init; }

    /// <summary>Whether this visitor cannot register.</summary>
    public bool IsClosed { get; init; }
}

[Route("/account")]
internal sealed class SignInController(AccountService accounts, Registration registration, Sessions sessions) : PageController
{
    [HttpGet("sign-in")]
    public IActionResult SignInForm(string? back) => View("SignIn", new SignInPage(Registers: false, back));

    [HttpGet("register")]
    public async Task<IActionResult> RegisterForm(string? back, string? invitation, CancellationToken cancel) =>
        View("SignIn", await RegisterPage(back, invitation, cancel));

    [HttpPost("sign-in"), AsksAgain(registers: false), RateLimited(RequestKind.SignIn)]
    public Task<IActionResult> Enter(string? name, string? password, string? back, CancellationToken cancel) =>
        SignInOrShowError(new SignInPage(Registers: false, back, name), () => accounts.SignIn(User.OwnerId(), name, password, cancel));

    [HttpPost("register"), AsksAgain(registers: true), RateLimited(RequestKind.SignIn)]
    public async Task<IActionResult> Register(string? name, string? password, string? back, string? invitation, CancellationToken cancel) =>
        await SignInOrShowError(await RegisterPage(back, invitation, cancel) with { Name = name }, () =>
            registration.Register(User.OwnerId(), invitation, guest => accounts.Create(guest, name, password), cancel)
        );

    [HttpPost("sign-out"), DoneOnceSignedOut]
    public async Task<IActionResult> Leave()
    {
        await sessions.End(HttpContext);
        return GoTo("~/", Tr("You are signed out."));
    }

    private async Task<SignInPage> RegisterPage(string? back, string? invitation, CancellationToken cancel) =>
        new(Registers: true, back) { Invitation = invitation, IsClosed = !await registration.IsOpen(invitation, cancel) };

    private async Task<IActionResult> SignInOrShowError(SignInPage page, Func<Task<Owner>> identify)
    {
        try
        {
            var owner = await identify();
            await sessions.Begin(HttpContext, owner);
            return GoTo(Url.IsLocalUrl(page.Back) ? page.Back : "~/", Tr($"You are signed in as {owner.UserName}."));
        }
        catch (ProblemException problem)
        {
            Response.StatusCode = problem.StatusCode();
            return View("SignIn", page with { Problem = problem.Message });
        }
    }
}
