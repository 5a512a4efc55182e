using System.CommandLine;
using Microsoft.EntityFrameworkCore;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Cli;

internal sealed class RestoreCommand : Command
{
    private readonly Argument<FileInfo> file = new Argument<FileInfo>("FILE")
    {
        Description = "A file written by backup",
    }.AcceptExistingOnly();

    public RestoreCommand(Instance instance)
        : base("restore", "Bring a backup back into an empty instance, on SQLite or PostgreSQL")
    {
        Add(file);
        SetAction((parsed, cancel) => instance.Use(services => Run(parsed, services, cancel)));
    }

    private async Task<int> Run(ParseResult parsed, IServiceProvider services, CancellationToken cancel)
    {
        using var terminal = new Terminal(parsed);
        terminal.Progress("Restoring…");
        await services.GetRequiredService<Backups>().Restore(parsed.GetRequiredValue(file).FullName, cancel);
        await Database.Prepare(services);
        var db = services.GetRequiredService<AppDb>();
        terminal.Say(
            $"Restored {Text.Count(await db.Activities.CountAsync(cancel), "ride")} of "
                + $"{Text.Count(await db.Users.CountAsync(cancel), "owner")}. If the site is running, restart it."
        );
        return 0;
    }
}
