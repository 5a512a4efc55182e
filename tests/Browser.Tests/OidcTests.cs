using System.Diagnostics;

namespace RouteViewer.Browser.Tests;

public class OidcTests
{
    [Theory, InlineData(""), InlineData("/rides")]
    public async Task A_first_sign_in_makes_an_account_with_the_guests_rides_and_a_later_one_finds_it(string pathBase)
    {
        await using var setup = await SiteWithProvider.Start(pathBase);
        await using var first = await setup.Visit();
        await first.Page.GotoAsync($"{pathBase}/");
        await first["[data-upload] input[type=file]"]
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "a.gpx",
                    MimeType = "a/b",
                    Buffer = TestFile.Spin().Bytes,
                }
            );
        await first.Ready();
        var ride = first.Page.Url;

        await setup.SignIn(first, "ann");
        await Expect(first["[data-toast]"]).ToHaveTextAsync("You are signed in as ann.");

        await using var second = await setup.Visit();
        await setup.SignIn(second, "ann");
        await second.Open(ride);
        await Expect(second["summary[aria-label=More]"]).ToHaveCountAsync(1);

        // Such an account has no password until it sets one, and cannot give up its only way in.
        using var guesser = new Rider(setup.Site.Url + pathBase);
        (await guesser.SignIn("ann", "")).Expect(422);
        await second.Page.GotoAsync($"{pathBase}/account");
        await Expect(second.Button("Unlink")).ToHaveCountAsync(0);
        await second["#tokens [name=name]"].FillAsync("Script");
        await second.Button("Make a token").ClickAsync();
        using var script = new Rider(guesser.Url) { Token = await second[".highlighted input"].InputValueAsync() };
        (await script.Submit("/account/password", ("password", Account.Password))).Expect(403);
        (await script.Submit("/account/delete")).Expect(403);
        (await script.Get("/account/oidc")).Expect(404);
        await second["[autocomplete=new-password]"].FillAsync(Account.Password);
        await second.Button("Set it").ClickAsync();
        await Expect(second.Button("Unlink")).ToHaveCountAsync(1);
        (await guesser.SignIn("ann")).Expect(200);
    }

    [Fact]
    public async Task A_matching_name_links_nothing_but_the_owner_can_from_the_settings()
    {
        await using var setup = await SiteWithProvider.Start("");
        await using var owner = await setup.Visit();
        await owner.Page.GotoAsync("/account/register");
        await owner["[name=name]"].FillAsync("ann");
        await owner["[name=password]"].FillAsync(Account.Password);
        await owner.Button("Create the account").ClickAsync();
        await Expect(owner["[data-toast]"]).ToHaveTextAsync("You are signed in as ann.");

        await using var namesake = await setup.Visit();
        await setup.SignIn(namesake, "ann@club.example");
        await Expect(namesake["[data-toast]"]).ToHaveTextAsync("You are signed in as ann-2.");

        await owner.Page.GotoAsync("/account/oidc?link=forged");
        await SiteWithProvider.Answer(owner, "annie");
        await Expect(owner[".empty [role=alert]"]).ToContainTextAsync("nothing was linked");

        await owner.Page.GotoAsync("/account");
        await owner["[action$=link] [name=password]"].FillAsync(Account.Password);
        await owner.Button("Link it").ClickAsync();
        await owner.Link("Continue with Club ID").ClickAsync();

        // The provider remembers this browser, but is told to ask again who it is.
        await SiteWithProvider.Answer(owner, "annie", consents: false);
        await Expect(owner["[data-toast]"]).ToHaveTextAsync("You can now sign in with Club ID.");

        await using var elsewhere = await setup.Visit();
        await setup.SignIn(elsewhere, "annie");
        await Expect(elsewhere["[data-toast]"]).ToHaveTextAsync("You are signed in as ann.");

        await owner.Button("Unlink").ClickAsync();
        await Expect(owner.Button("Link it")).ToHaveCountAsync(1);
        await elsewhere.Page.GotoAsync("/account");
        await Expect(elsewhere["h1"]).ToHaveTextAsync("Sign in");
    }

    [Fact]
    public async Task Cancelling_and_closed_registration_each_end_in_a_sentence()
    {
        await using var setup = await SiteWithProvider.Start("", "AllowRegistration=false");
        await using var visit = await setup.Visit();
        await visit.Page.GotoAsync("/account/oidc");
        await visit.Link("[ Cancel ]").ClickAsync();
        await Expect(visit[".empty [role=alert]"]).ToContainTextAsync("was cancelled");

        await setup.SignIn(visit, "ann");
        await Expect(visit[".empty [role=alert]"]).ToContainTextAsync("takes no new accounts");
    }

    private sealed record SiteWithProvider(Process Provider, TestSite Site, string PathBase) : IAsyncDisposable
    {
        public static async Task<SiteWithProvider> Start(string pathBase, params string[] settings)
        {
            var script = Path.Combine(Repository.Root, "tests", "Browser.Tests", "oidc-provider.js");
            var provider = Process.Start(
                new ProcessStartInfo("node", [script]) { RedirectStandardInput = true, RedirectStandardOutput = true }
            )!;
            var issuer = await provider.StandardOutput.ReadLineAsync();
            var site = await TestSite.Start([
                $"Oidc:Authority={issuer}",
                "Oidc:ClientId=routeviewer",
                "Oidc:ClientSecret=secret",
                "Oidc:Name=Club ID",
                $"PathBase={pathBase}",
                .. settings,
            ]);
            await provider.StandardInput.WriteLineAsync($"{site.Url}{pathBase}/account/oidc/callback");
            Assert.Equal("ready", await provider.StandardOutput.ReadLineAsync());
            return new(provider, site, pathBase);
        }

        /// <summary>Goes through the provider's own two pages.</summary>
        public static async Task Answer(Visit visit, string login, bool consents = true)
        {
            await visit["[name=login]"].FillAsync(login);
            await visit["[name=password]"].FillAsync("any");
            await visit.Button("Sign-in").ClickAsync();
            if (consents)
            {
                await visit.Button("Continue").ClickAsync();
            }

            await visit[".site-header"].WaitForAsync();
        }

        /// <summary>The provider's pages ask for a web font, which the tests' browser cannot reach.</summary>
        public async Task<Visit> Visit()
        {
            var visit = await Tests.Visit.Start(site: Site);
            visit.ExpectsFailedRequests = true;
            return visit;
        }

        public async Task SignIn(Visit visit, string login)
        {
            await visit.Page.GotoAsync($"{PathBase}/account/sign-in");
            await visit.Link("Continue with Club ID").ClickAsync();
            await Answer(visit, login);
        }

        public async ValueTask DisposeAsync()
        {
            await Site.DisposeAsync();
            Provider.Kill();
            Provider.Dispose();
        }
    }
}
