using RouteViewer.Web.Data;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Commands;

/// <summary>Gives a command the site's services and database, with the settings that serving would use, without serving.</summary>
/// <param name="settings">Arguments such as <c>--RouteViewer:DataDirectory=/srv/rides</c>.</param>
internal sealed class Instance(string[] settings)
{
    /// <summary>Takes the settings, written as <c>--key=value</c> or <c>--key value</c>, from anywhere among the arguments.</summary>
    public static (Instance Instance, string[] Others) From(string[] args)
    {
        static bool IsKey(string argument) => argument.StartsWith($"--{Settings.Section}:", StringComparison.OrdinalIgnoreCase);
        var parts = args.Index().ToLookup(arg => IsKey(arg.Item) || (arg.Index > 0 && IsKey(args[arg.Index - 1]) && !args[arg.Index - 1].Contains('=')), arg => arg.Item);
        return (new Instance([.. parts[true]]), [.. parts[false]]);
    }

    /// <returns>The exit code that the work gives.</returns>
    public async Task<int> Use(Func<IServiceProvider, Task<int>> work, bool withDatabase = true)
    {
        await using var app = Site.Build(settings, builder => builder.Logging.ClearProviders());
        if (withDatabase)
        {
            await Database.Prepare(app.Services);
        }

        await using var scope = app.Services.CreateAsyncScope();
        return await work(scope.ServiceProvider);
    }
}
