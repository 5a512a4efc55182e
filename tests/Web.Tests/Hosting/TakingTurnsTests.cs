using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Tests.Hosting;

[Trait("Engine", "Any")]
public class TakingTurnsTests
{
    [Fact]
    public async Task One_clients_costly_requests_wait_for_each_other_and_hold_up_no_page()
    {
        string[] costly = ["/explore/heat/0/0/0.png", "/explore/totals", "/explore/map.json", "/walks.json"];
        var gate = new Gate();
        using var store = new TestStore();
        await using var site = await TestSite.On(store, services => services.Configure<MvcOptions>(mvc => mvc.Filters.Add(gate)));
        using var visitor = site.Rider();

        var held = Enumerable.Range(0, RequestLimits.SurveysAtOnce).Select(_ => visitor.Get(costly[0])).ToList();
        await gate.Full.Task;
        held.AddRange(costly.Select(path => visitor.Get(path)));
        (await visitor.Get(Gate.OpenPath)).Expect(200);
        var letIn = gate.Entered;
        gate.Open.SetResult();

        Assert.All(await Task.WhenAll(held), answer => answer.Expect(200));
        Assert.Equal(RequestLimits.SurveysAtOnce, letIn);
    }

    /// <summary>Holds up every action but one page's.</summary>
    private sealed class Gate : IAsyncActionFilter
    {
        public const string OpenPath = "/explore";

        private int entered;

        public int Entered => entered;

        public TaskCompletionSource Full { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public TaskCompletionSource Open { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next)
        {
            if (context.HttpContext.Request.Path != OpenPath)
            {
                if (Interlocked.Increment(ref entered) == RequestLimits.SurveysAtOnce)
                {
                    Full.SetResult();
                }

                await Open.Task;
            }

            await next();
        }
    }
}
