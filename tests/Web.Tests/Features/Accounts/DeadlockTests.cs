using System.Collections.Concurrent;
using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using RouteViewer.Web.Storage;
using RouteViewer.Web.Tests.Storage;

namespace RouteViewer.Web.Tests.Features.Accounts;

/// <summary>A sign-in or a deletion locks all of an owner's rides, while a change holds one of them.</summary>
public class DeadlockTests
{
    [Theory(Skip = TestStore.NoPostgres, SkipUnless = nameof(TestStore.HasPostgres), SkipType = typeof(TestStore))]
    [InlineData("sign-in"), InlineData("delete"), InlineData("sign-in to the ride's owner"), Trait("Engine", "Postgres")]
    public async Task A_change_under_way_is_waited_for_and_causes_no_deadlock(string how)
    {
        var held = new HeldChange();
        await using var site = await TestSite.Start(services =>
        {
            services.Intercept(held);
            TestSite.RunOnlyWhenAsked<DerivationJob>(services);
        });
        using Rider member = site.Rider(),
            browser = site.Rider(),
            script = site.Rider();
        var name = await member.Register();
        var id = await browser.DropOne(TestFile.Spin());
        script.Token = await browser.MakeToken();
        if (how == "sign-in to the ride's owner")
        {
            // The sign-in marks the two recordings as twins, and so writes to the account's ride.
            (id, script.Token) = (await member.DropOne(TestFile.Spin()), await member.MakeToken());
        }

        var renaming = script.Patch(id, new { name = "Renamed" });
        await held.IsReached.Task;
        var leaving = how == "delete" ? browser.Submit("/account/delete") : browser.SignIn(name);
        await Eventually.Holds(() =>
            site.Query(db =>
                db.Database.SqlQuery<int>(
                        $"SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"
                    )
                    .AnyAsync()
            )
        );
        held.MayGo.SetResult();

        (await leaving).Expect(200);
        await renaming;
        Assert.Empty(held.Failures);
        var names = await site.Query(db => db.Activities.Where(a => a.PublicId == id).Select(a => a.Name).ToListAsync());
        Assert.Equal(how == "delete" ? [] : ["Renamed"], names);
    }

    [Fact]
    public async Task Deleting_everything_succeeds_after_losing_a_deadlock()
    {
        var deadlock = new OneDeadlock();
        await using var site = await TestSite.Start(services => services.Intercept(deadlock));
        using var browser = site.Rider();
        await browser.DropOne(TestFile.Spin());

        (await browser.Submit("/account/delete")).Expect(200);

        Assert.True(deadlock.HasHappened);
        Assert.Equal(0, await site.Query(async db => await db.Users.CountAsync() + await db.Activities.CountAsync()));
    }

    /// <summary>Fails the first deletion of an owner as PostgreSQL fails the loser of a deadlock.</summary>
    private sealed class OneDeadlock : DbCommandInterceptor
    {
        public bool HasHappened { get; private set; }

        public override ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<int> result,
            CancellationToken cancellationToken = default
        )
        {
            if (HasHappened || !command.CommandText.StartsWith("DELETE FROM \"AspNetUsers\"", StringComparison.Ordinal))
            {
                return new(result);
            }

            HasHappened = true;
            throw new PostgresException("deadlock detected", "ERROR", "ERROR", PostgresErrorCodes.DeadlockDetected);
        }
    }

    /// <summary>Holds the first change just before it locks its ride, and notes the commands that fail.</summary>
    private sealed class HeldChange : DbCommandInterceptor
    {
        public TaskCompletionSource IsReached { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
        public TaskCompletionSource MayGo { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
        public ConcurrentBag<string> Failures { get; } = [];

        public override async ValueTask<InterceptionResult<int>> NonQueryExecutingAsync(
            DbCommand command,
            CommandEventData eventData,
            InterceptionResult<int> result,
            CancellationToken cancellationToken = default
        )
        {
            if (command.CommandText.Contains("SET \"Revision\" = a.\"Revision\"", StringComparison.Ordinal) && IsReached.TrySetResult())
            {
                await MayGo.Task;
            }

            return result;
        }

        public override Task CommandFailedAsync(
            DbCommand command,
            CommandErrorEventData eventData,
            CancellationToken cancellationToken = default
        )
        {
            Failures.Add(eventData.Exception.Message);
            return Task.CompletedTask;
        }
    }
}
