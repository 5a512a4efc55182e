using System.CommandLine;
using RouteViewer.Web.Data;
using RouteViewer.Web.Display;
using RouteViewer.Web.Hosting;

namespace RouteViewer.Web.Commands;

/// <summary>Only reads the database: backing up before an upgrade must not itself upgrade.</summary>
internal sealed class BackupCommand : Command
{
    private readonly Argument<string> file = new("FILE") { Description = "The file to write" };
    private readonly Option<bool> force = OutputFile.ForceOption();

    public BackupCommand(Instance instance)
        : base("backup", "Write the whole instance into one file, even while it is serving")
    {
        Add(file);
        Add(force);
        SetAction((parsed, cancel) => instance.Use(services => Run(parsed, services, cancel), withDatabase: false, mustExist: true));
    }

    private async Task<int> Run(ParseResult parsed, IServiceProvider services, CancellationToken cancel)
    {
        var path = parsed.GetRequiredValue(file);
        var problem = Path.GetFullPath(path) == Database.PathOf(services.GetRequiredService<Settings>()) ? $"{path} is the database itself. Name another file."
            : File.Exists(path) && !parsed.GetValue(force) ? OutputFile.AlreadyExists(path)
            : null;
        if (problem is not null)
        {
            throw new CommandException(problem);
        }

        using var terminal = new Terminal(parsed);
        terminal.Progress("Copying…");
        await services.GetRequiredService<Backups>().Write(path, parsed.GetValue(force), cancel);
        terminal.Say($"Wrote {Text.Bytes(new FileInfo(path).Length)} to {path}.");
        return 0;
    }
}
