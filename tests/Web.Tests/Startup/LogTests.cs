using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Tests.Startup;

public class LogTests
{
    [Fact]
    public async Task The_log_holds_no_token_password_link_or_position_even_of_requests_that_fail()
    {
        await using var site = await TestSite.Start();
        using Rider browser = site.Rider(),
            script = site.Rider();
        var id = await browser.DropOne(TestFile.Gpx(TestRide.From(47.654321, 8.123456).North(2000)));
        await browser.SignIn(await browser.Register(), "a wrong password");
        var token = script.Token = await browser.MakeToken();
        var zone = new
        {
            latitude = 47.654321,
            longitude = 8.123456,
            radiusMeters = 400,
        };
        (await script.Post("/api/v1/zones", zone)).Expect(201);
        (await script.Get($"/a/{id}/nothing?at=47.654321")).Expect(404);
        (await script.Send(HttpMethod.Post, $"/a/{id}/details")).Expect(400);

        await using var scope = site.Services.CreateAsyncScope();
        await scope
            .ServiceProvider.GetRequiredService<AppDb>()
            .Database.ExecuteSqlRawAsync("""ALTER TABLE "Zones" RENAME COLUMN "Name" TO "Broken" """);
        (await script.Post("/api/v1/zones", zone)).Expect(500);
        (await browser.Get($"/a/{id}")).Expect(500);
        script.Token += "x";
        (await script.Get(Rider.Api)).Expect(401);

        var log = string.Join('\n', site.Log);
        Assert.Contains("An unhandled exception", log);
        string[] secrets =
        [
            id,
            token,
            Account.Password,
            "a wrong password",
            "47.654",
            "8.1234",
            .. browser.Cookies.GetAllCookies().Select(cookie => cookie.Value),
        ];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, log));
    }
}
