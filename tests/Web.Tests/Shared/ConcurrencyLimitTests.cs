using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Shared;

namespace RouteViewer.Web.Tests.Shared;

[Trait("Engine", "Any")]
public class ConcurrencyLimitTests
{
    [Fact]
    public async Task One_clients_costly_requests_wait_for_each_other_and_hold_up_no_page()
    {
        string[] costly = ["/explore/heat/0/0/0.png", "/explore/totals", "/explore/map.json", "/walks.json"];
        var gate = new Gate();
        await using var site = await TestSite.Start(services => services.Configure<MvcOptions>(mvc => mvc.Filters.Add(gate)));
        using var visitor = site.Rider();

        var held = Enumerable.Range(0, ClientLimiter.MaxConcurrent).Select(_ => visitor.Get(costly[0])).ToList();
        await gate.Full.Task;
        held.AddRange(costly.Select(path => visitor.Get(path)));
        (await visitor.Get(Gate.OpenPath)).Expect(200);
        var letIn = gate.Entered;
        gate.Open.SetResult();

        Assert.All(await Task.WhenAll(held), answer => answer.Expect(200));
        Assert.Equal(ClientLimiter.MaxConcurrent, letIn);
    }

    [Fact]
    public async Task An_answer_that_is_still_being_sent_holds_no_turn()
    {
        var slow = new SlowDownloads();
        await using var site = await TestSite.Start(services => services.Configure<MvcOptions>(mvc => mvc.Filters.Add(slow)));
        using var visitor = site.Rider();

        var downloads = Enumerable.Range(0, ClientLimiter.MaxConcurrent).Select(_ => visitor.Get(SlowDownloads.Path)).ToList();
        await slow.AllBegun.Task;
        (await visitor.Get("/explore/totals").WaitAsync(TimeSpan.FromMinutes(1))).Expect(200);
        slow.Finish.SetResult();
        Assert.All(await Task.WhenAll(downloads), answer => answer.Expect(200));
    }

    [Fact]
    public async Task A_client_past_its_rate_is_refused_and_nobody_else_is()
    {
        await using var site = await TestSite.Start("Limits:CostlyPerMinute=2", "TrustedProxies:0=127.0.0.1");
        using var rider = site.Rider();
        var id = await rider.Add(TestFile.Spin());
        Task<Answer> From(string address, string path) => rider.Get(path, ("X-Forwarded-For", address));
        (await From("2001:db8::1", "/walks.json")).Expect(200);
        (await From("2001:db8::2", $"/a/{id}/export.gpx")).Expect(200);

        Assert.NotNull((await From("2001:db8::3", $"/a/{id}/preview.png")).Expect(429).Header("Retry-After"));
        (await From("2001:db8::3", $"/a/{id}")).Expect(200);
        (await From("2001:db8:0:1::1", $"/a/{id}/preview.png")).Expect(200);
    }

    [Fact]
    public async Task Zips_count_towards_the_rate()
    {
        await using var site = await TestSite.Start("Limits:CostlyPerMinute=2");
        using var owner = site.Rider();
        await owner.Add(TestFile.Spin());
        (await owner.Get("/account/export.zip")).Expect(200);
        (await owner.Get("/walks.json")).Expect(200);

        Assert.NotNull((await owner.Get("/account/export.zip")).Expect(429).Header("Retry-After"));
    }

    [Fact]
    public async Task A_client_whose_queue_is_full_is_refused_without_waiting()
    {
        var gate = new Gate();
        await using var site = await TestSite.Start(services =>
            services.Configure<MvcOptions>(mvc => mvc.Filters.Add(gate)).PostConfigure<RateLimits>(limits => limits.MaxCostlyQueued = 1)
        );
        using var visitor = site.Rider();
        var held = Enumerable.Range(0, ClientLimiter.MaxConcurrent + 2).Select(_ => visitor.Get("/walks.json")).ToList();

        var first = await await Task.WhenAny(held);
        gate.Open.SetResult();

        first.Expect(429);
        Assert.Single(await Task.WhenAll(held), answer => answer.Status != 200);
    }

    [Fact]
    public async Task Zips_that_are_still_being_made_hold_up_no_other_costly_request()
    {
        var gate = new Gate("/account/export.zip");
        await using var site = await TestSite.Start(services => services.Configure<MvcOptions>(mvc => mvc.Filters.Add(gate)));
        using var owner = site.Rider();
        await owner.Add(TestFile.Spin());
        var zips = Enumerable.Range(0, ClientLimiter.MaxConcurrent + 1).Select(_ => owner.Get("/account/export.zip")).ToList();
        await gate.Full.Task;

        (await owner.Get("/walks.json").WaitAsync(TimeSpan.FromMinutes(1))).Expect(200);

        Assert.Equal(ClientLimiter.MaxConcurrent, gate.Entered);
        gate.Open.SetResult();
        Assert.All(await Task.WhenAll(zips), answer => answer.Expect(200));
    }

    private sealed class SlowDownloads : IAsyncResultFilter
    {
        public const string Path = "/walks.json";

        private int begun;

        public TaskCompletionSource AllBegun { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public TaskCompletionSource Finish { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public async Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next)
        {
            if (context.HttpContext.Request.Path == Path)
            {
                if (Interlocked.Increment(ref begun) == ClientLimiter.MaxConcurrent)
                {
                    AllBegun.SetResult();
                }

                await Finish.Task;
            }

            await next();
        }
    }

    /// <summary>Holds up the given path's action, or every action but one page's, once it has its turn.</summary>
    private sealed class Gate(string? onlyPath = null) : IAsyncActionFilter, IOrderedFilter
    {
        public const string OpenPath = "/explore";

        private int entered;

        public int Order => int.MaxValue;

        public int Entered => entered;

        public TaskCompletionSource Full { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public TaskCompletionSource Open { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
        {
            if (context.HttpContext.Request.Path is var path && (onlyPath is null ? path != OpenPath : path == onlyPath))
            {
                if (Interlocked.Increment(ref entered) == ClientLimiter.MaxConcurrent)
                {
                    Full.SetResult();
                }

                await Open.Task;
            }

            await next();
        }
    }
}
