using System.CommandLine;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Cli;

/// <summary>Gives a command the site's services and database, with the settings that serving would use, without serving.</summary>
internal sealed class Instance(Func<WebApplication> buildSite)
{
    /// <summary>Takes the settings, written as <c>--key=value</c> or <c>--key value</c>, from anywhere among the arguments.</summary>
    public static (string[] Settings, string[] Others) SplitSettings(string[] args)
    {
        static bool IsKey(string argument) => argument.StartsWith($"--{Settings.Section}:", StringComparison.OrdinalIgnoreCase);
        var parts = args.Index()
            .ToLookup(
                arg => IsKey(arg.Item) || (arg.Index > 0 && IsKey(args[arg.Index - 1]) && !args[arg.Index - 1].Contains('=')),
                arg => arg.Item
            );
        return ([.. parts[true]], [.. parts[false]]);
    }

    /// <param name="withDatabase">Creates or upgrades the database first.</param>
    /// <param name="mustExist">Refuses a database that is not there, which most likely means the wrong folder or a mistyped name.</param>
    /// <returns>The exit code that the work gives.</returns>
    public async Task<int> Use(Func<IServiceProvider, Task<int>> work, bool withDatabase = true, bool mustExist = false)
    {
        await using var app = buildSite();
        if (mustExist && !await Database.Exists(app.Services))
        {
            throw new CommandException(
                $"There is no database {app.Services.GetRequiredService<IEngine>().Description}. "
                    + "Run this where the site runs, with its settings."
            );
        }

        if (withDatabase)
        {
            await Database.Prepare(app.Services);
        }

        await using var scope = app.Services.CreateAsyncScope();
        return await work(scope.ServiceProvider);
    }

    /// <summary>Does something with one service of an existing instance, and prints the text that it returns.</summary>
    public Task<int> Say<TService>(ParseResult parsed, Func<TService, Task<string>> work)
        where TService : notnull =>
        Use(
            async services =>
            {
                await parsed.InvocationConfiguration.Output.WriteLineAsync(await work(services.GetRequiredService<TService>()));
                return 0;
            },
            mustExist: true
        );
}
