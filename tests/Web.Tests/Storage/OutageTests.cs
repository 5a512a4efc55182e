using System.Data.Common;
using Microsoft.EntityFrameworkCore.Diagnostics;
using RouteViewer.Web.Tests.Cli;

namespace RouteViewer.Web.Tests.Storage;

public class OutageTests : CommandTest
{
    [Fact, Trait("Engine", "Sqlite")]
    public async Task While_the_database_is_away_everyone_is_told_and_afterwards_still_known()
    {
        var outage = new Outage();
        using var store = new TestStore(sqlite: true);
        await using var site = await TestSite.On(store, services => services.Intercept(outage));
        using Rider browser = site.Rider(),
            script = site.Rider();
        var (seen, sent) = (await browser.DropOne(TestFile.Spin()), await script.Add(TestFile.Spin()));

        outage.IsOn = true;
        Assert.Contains("Try again", (await script.Get(Rider.Api)).Expect(500).Detail);
        Assert.Contains("Try again", (await browser.Get("/library")).Expect(500).Text);
        (await script.Get("/healthz")).Expect(503);
        (await browser.Send(HttpMethod.Head, "/healthz")).Expect(503);

        outage.IsOn = false;
        (await browser.Get($"/a/{seen}/original")).Expect(200);
        (await script.Get($"/a/{sent}/original")).Expect(200);
    }

    [
        Theory(Skip = TestStore.NoPostgres, SkipUnless = nameof(TestStore.HasPostgres), SkipType = typeof(TestStore)),
        Trait("Engine", "Postgres")
    ]
    [InlineData("reset-password ann"), InlineData("import . --user ann"), InlineData("backup never.db")]
    public async Task A_command_with_a_mistyped_database_says_so_and_makes_none(string line)
    {
        using var store = new TestStore();
        string[] command = [.. line.Split(' '), .. await store.Arguments($"PostgresConnection={store.PostgresConnection};Database=typo")];
        for (var again = 0; again < 2; again++)
        {
            Assert.Contains("no database typo", (await Run(command)).Error);
        }
    }

    private sealed class Outage : DbConnectionInterceptor
    {
        public bool IsOn { get; set; }

        public override ValueTask<InterceptionResult> ConnectionOpeningAsync(
            DbConnection connection,
            ConnectionEventData eventData,
            InterceptionResult result,
            CancellationToken cancellationToken = default
        ) => IsOn ? throw new IOException("The test has taken the database away.") : ValueTask.FromResult(result);
    }
}
