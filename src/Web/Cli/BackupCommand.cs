using System.CommandLine;
using RouteViewer.Web.Shared;
using RouteViewer.Web.Storage;

namespace RouteViewer.Web.Cli;

/// <summary>This command only reads the database, because a backup made before an upgrade must not itself upgrade it.</summary>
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
        var problem =
            Path.GetFullPath(path) == services.GetRequiredService<StorageOptions>().SqlitePath
                ? $"{path} is the database itself. Name another file."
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
