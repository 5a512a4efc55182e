using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using RouteViewer.Web.Features.Upgrades;
using RouteViewer.Web.Startup;
using RouteViewer.Web.Storage;

namespace RouteViewer.Harness;

/// <summary>The whole site on a loopback port of this process, with a database of its own.</summary>
public sealed class TestSite : IAsyncDisposable
{
    private static readonly Lazy<Task<TestSite>> SharedSite = UntilExit(() => Start());

    /// <summary>A database with no users, which new sites start from. Running the migrations takes longer than most tests.</summary>
    private static readonly Lazy<Task<TestStore>> Migrated = new(async () =>
    {
        var store = new TestStore();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => store.Dispose();
        await (await On(store)).DisposeAsync();
        store.CloseFile();
        return store;
    });

    private readonly string[] settings;
    private readonly bool ownsStore;
    private WebApplication app = null!;

    private TestSite(TestStore store, bool ownsStore, string[] settings) =>
        (Store, this.ownsStore, this.settings) = (store, ownsStore, settings);

    /// <summary>One site for all the tests that need no settings of their own and look only at their own rides.</summary>
    public static Task<TestSite> Shared => SharedSite.Value;

    public TestStore Store { get; }

    /// <summary>With no slash at the end.</summary>
    public string Url { get; private set; } = "http://127.0.0.1:0";

    public IServiceProvider Services => app.Services;

    public ConcurrentQueue<string> Log { get; } = [];

    private Action<IServiceCollection>? Adjust { get; init; }

    /// <param name="settings">Such as "Limits:MaxPoints=10".</param>
    public static async Task<TestSite> Start(params string[] settings) =>
        await new TestSite((await Migrated.Value).Copy(), ownsStore: true, settings).Launch();

    /// <summary>A site with some services added or replaced.</summary>
    public static async Task<TestSite> Start(Action<IServiceCollection> adjust) =>
        await new TestSite((await Migrated.Value).Copy(), ownsStore: true, []) { Adjust = adjust }.Launch();

    /// <summary>A site on a database that the caller has prepared or shares, and will dispose of.</summary>
    public static Task<TestSite> On(TestStore store, params string[] settings) => new TestSite(store, ownsStore: false, settings).Launch();

    /// <summary>As <see cref="On(TestStore, string[])"/>, with some services added or replaced.</summary>
    public static Task<TestSite> On(TestStore store, Action<IServiceCollection> adjust) =>
        new TestSite(store, ownsStore: false, []) { Adjust = adjust }.Launch();

    /// <summary>A site that starts when it is first needed and serves until the process exits.</summary>
    public static Lazy<Task<TestSite>> UntilExit(Func<Task<TestSite>> start) =>
        new(async () =>
        {
            var site = await start();

            // It is stopped first, or a job could make the database anew while its folder is being deleted.
            AppDomain.CurrentDomain.ProcessExit += (_, _) => site.DisposeAsync().AsTask().Wait();
            return site;
        });

    /// <summary>Someone new, with no cookie and no token.</summary>
    public Rider Rider() => new(Url);

    public async Task Restart()
    {
        await Stop();
        await Launch();
    }

    public async ValueTask DisposeAsync()
    {
        await Stop();
        if (ownsStore)
        {
            Store.Dispose();
        }
    }

    /// <summary>Keeps a job from running by itself.</summary>
    internal static void RunOnlyWhenAsked<TJob>(IServiceCollection services)
        where TJob : class, IJob =>
        services.Remove(services.Single(service => service.ImplementationFactory is Func<IServiceProvider, JobRunner<TJob>>));

    internal JobRunner<TJob> Runner<TJob>()
        where TJob : class, IJob => Services.GetRequiredService<JobRunner<TJob>>();

    /// <summary>Does what a job has to do now, and waits for it.</summary>
    internal Task Run<TJob>(CancellationToken cancel = default)
        where TJob : class, IJob => Runner<TJob>().RunDue(cancel);

    internal async Task<T> Query<T>(Func<AppDb, Task<T>> query)
    {
        await using var scope = Services.CreateAsyncScope();
        return await query(scope.ServiceProvider.GetRequiredService<AppDb>());
    }

    private async Task<TestSite> Launch()
    {
        app = Site.Build([$"--urls={Url}", .. await Store.Arguments(settings)], builder =>
        {
            builder.Logging.ClearProviders().AddProvider(new ListLogger(Log));
            builder.Services.Configure<PasswordHasherOptions>(hasher => hasher.IterationCount = 1);

            // Files are read again before a test begins. If that came late, it would pick up the old-looking rows that the test prepares.
            RunOnlyWhenAsked<Rereader>(builder.Services);
            var usual = builder.Services.ToList();
            Adjust?.Invoke(builder.Services);
            SharedMvc.AddTo(builder.Services, builder.Services.Except(usual));
        });
        await Database.Prepare(app.Services);
        await app.StartAsync();
        Url = app.Urls.Single();
        await Run<Rereader>();
        return this;
    }

    private async Task Stop()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private sealed class ListLogger(ConcurrentQueue<string> lines) : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public bool IsEnabled(LogLevel logLevel) => true;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            lines.Enqueue($"{logLevel}: {formatter(state, exception)} {exception}");
            if (logLevel >= LogLevel.Error)
            {
                Console.Error.WriteLine($"{formatter(state, exception)} {exception}");
            }
        }

        public void Dispose() { }
    }
}
